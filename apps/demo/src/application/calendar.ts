export function today(): Date {
  return new Date();
}

export function yearsAgo(years: number): Date {
  const date = today();
  date.setFullYear(date.getFullYear() - years);
  return date;
}

export function inDays(days: number): Date {
  const date = today();
  date.setDate(date.getDate() + days);
  return date;
}

/** The local day, as a date input holds it. */
export function dayText(date: Date): string {
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}
