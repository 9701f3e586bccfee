/** A value as JavaScript would write it. JSON would hide `undefined`, and show a date as text. */
export function printValue(value: unknown, indent = ''): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;

  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const lines = Object.entries(value).map(
    ([key, member]) => `${inner}${isList ? '' : `${key}: `}${printValue(member, inner)},\n`,
  );
  const body = lines.length ? `\n${lines.join('')}${indent}` : '';
  return isList ? `[${body}]` : `{${body}}`;
}
