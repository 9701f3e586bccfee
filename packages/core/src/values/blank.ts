/** Whether a value is no answer at all. `0` and `false` are answers. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  if (typeof value !== 'object' || !value) return value == null || Number.isNaN(value);
  if (value instanceof Date) return Number.isNaN(+value);
  const list = value as { length?: number; size?: number };
  return Symbol.iterator in value && (list.length ?? list.size) === 0;
}
