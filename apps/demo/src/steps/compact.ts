/** An identifier as it is filed: in capitals, with no spaces. */
export function compact(text: string): string {
  return text.replace(/\s/g, '').toUpperCase();
}
