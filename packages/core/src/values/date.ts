const ISO_DATE = /^(\d{4}-\d\d-(\d\d))([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** Whether a value is text that names a calendar day with no time. Ask only of what `toTime` reads. */
export function isDay(value: unknown): boolean {
  return typeof value === 'string' && !value.includes(':');
}

/** The time of a `Date` or of ISO text, which is local unless it has an offset. Anything else gives NaN. */
export function toTime(value: unknown): number {
  if (value instanceof Date) return +value;
  const parts = typeof value === 'string' && ISO_DATE.exec(value.trim());
  // `Date` would roll 30 February over into March.
  if (!parts || new Date(parts[1]!).getUTCDate() !== +parts[2]!) return NaN;
  return +new Date(`${parts[1]}T${parts[3]?.slice(1) ?? '00:00'}`);
}

export function isDate(value: unknown): boolean {
  return !Number.isNaN(toTime(value));
}

/** The start of the local day that holds a time. */
export function startOfDay(time: number): number {
  return new Date(time).setHours(0, 0, 0, 0);
}
