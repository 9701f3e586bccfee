/** Anything but a space, a control character, or one that is drawn as nothing. */
const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

/** Whether a value is no answer at all. `0` and `false` are answers. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') {
    // Most text starts with a visible ASCII character, which settles it.
    const first = value ? value.charCodeAt(0) : 0;
    return !(first > 32 && first < 127) && !VISIBLE.test(value);
  }
  if (typeof value !== 'object' || !value) return value == null || Number.isNaN(value);
  if (Array.isArray(value)) return !(0 in value) && !Object.keys(value).length;
  if (value instanceof Date) return Number.isNaN(+value);
  const object = value as Record<PropertyKey, unknown>;
  // In `FormData`, a file input that was left alone is a file with no name and no content.
  const isSized = object[Symbol.toStringTag] === 'File' ? !object.name : Symbol.iterator in object;
  return isSized && (object.length ?? object.size) === 0;
}
