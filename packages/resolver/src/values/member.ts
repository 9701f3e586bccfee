import { parsePath, type Key } from '@polyvalid/core/internal';

export function isObject(value: unknown): value is Record<Key, unknown> {
  return typeof value === 'object' && value !== null;
}

/** The path of a field's name. Most names have only dots, and splitting those is far quicker than parsing. */
export function parseName(name: string): Key[] {
  return name && !name.includes('[') ? name.split('.') : parsePath(name);
}

/** An own member, so that a missing `constructor` or `__proto__` reads as missing. */
export function member(holder: unknown, key: Key): unknown {
  if (!isObject(holder)) return undefined;
  // No index is inherited.
  if (typeof key === 'number') return holder[key];
  return Object.hasOwn(holder, key) ? holder[key] : undefined;
}

export function memberAt(holder: unknown, path: readonly Key[]): unknown {
  return path.reduce(member, holder);
}

/** Whether a value is an array or an object literal: what react-hook-form itself copies. */
export function isPlain(value: unknown): value is Record<Key, unknown> {
  return (
    isObject(value) &&
    (Array.isArray(value) || (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype)
  );
}

/** Sets a member whatever its name: plain assignment to `__proto__` would change the prototype. */
export function put(node: Record<Key, unknown>, key: Key, value: unknown, enumerable = true): void {
  if (enumerable && key !== '__proto__') node[key] = value;
  else Object.defineProperty(node, key, { value, enumerable, writable: true, configurable: true });
}
