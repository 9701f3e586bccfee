/** One step of a path: a property name, a list index, or the key of a map or record. */
export type Key = string | number;

/** Stands for every element of a list, written `steps[]`. No index is negative. */
export const ANY_KEY: Key = -1;

function formatKey(key: Key, isFirst: boolean): string {
  if (key === ANY_KEY) return '[]';
  if (typeof key === 'number' || !key || /[.[\]]/.test(key)) return `[${JSON.stringify(key)}]`;
  return isFirst ? key : `.${key}`;
}

/** Writes a path as a property name: `['steps', 1, 'model']` becomes `steps[1].model`. */
export function formatPath(path: readonly Key[], isStart = true): string {
  return path.map((key, i) => formatKey(key, isStart && !i)).join('');
}

/** An index as a number, also where it is written as text. */
export function toKey(key: Key): Key {
  return typeof key === 'string' && /^(0|[1-9]\d{0,8})$/.test(key) ? +key : key;
}

/** Reads `steps.1.model`, `steps[1].model` or `prices["a.b"]` as a path. */
export function parsePath(text: string): Key[] {
  const keys = text.match(/\[\]|\["([^"\\\p{Cc}]|\\["\\bfnrt]|\\u[\da-f]{4})*"\]|[^.[\]]+/gu) ?? [];
  return keys.map((key) => {
    if (key[0] === '[') return (JSON.parse(key) as string[])[0] ?? ANY_KEY;
    return toKey(key);
  });
}

/** Whether one of two paths leads to or through the other. */
export function overlaps(pattern: readonly Key[], path: readonly Key[]): boolean {
  for (let i = Math.min(pattern.length, path.length); i--;) {
    const key = pattern[i];
    if (key === path[i] || key === ANY_KEY) continue;
    // An index may be written as text.
    if (typeof key === typeof path[i] || `${key}` !== `${path[i]}`) return false;
  }
  return true;
}

/** Whether `path` is `pattern` or lies under it. */
export function isWithin(pattern: readonly Key[], path: readonly Key[]): boolean {
  return path.length >= pattern.length && overlaps(pattern, path);
}

/** Whether `path` is exactly `pattern`. */
export function isAt(pattern: readonly Key[], path: readonly Key[]): boolean {
  return path.length === pattern.length && overlaps(pattern, path);
}

/** What is left of `pattern` past `path`, or undefined if `path` does not lead to it. */
export function beyond(pattern: readonly Key[], path: readonly Key[]): readonly Key[] | undefined {
  if (!path.length) return pattern;
  return path.length <= pattern.length && overlaps(pattern, path) ? pattern.slice(path.length) : undefined;
}
