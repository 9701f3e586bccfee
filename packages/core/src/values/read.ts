import type { Key } from '../paths/path.js';

/** An object or a list, as something whose members are read. */
export type Holder = Record<PropertyKey, unknown>;

/** Takes the place of a value that a rule cannot work on, until a check is reached that reports it. */
export class Mistyped {
  constructor(readonly value: unknown) {}
}

/** Whether a value can hold properties. */
export function isObject(value: unknown): value is Record<Key, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Whether a key can be read from an object directly, with none of the precautions of `read`. */
export function isPlainKey(key: Key): boolean {
  return !(key in Object.prototype) && key !== 'length';
}

/** The value at a path. A missing parent reads as undefined, and a primitive one as `Mistyped`. */
export function read(from: unknown, path: readonly Key[]): unknown {
  let value = from;
  for (let i = 0; i < path.length; i++) {
    const key = path[i]!;
    if (value == null) return undefined;
    if (!isObject(value) && !(key === 'length' && typeof value === 'string')) return new Mistyped(value);
    const holder = value as Record<Key, unknown>;
    value = holder[key];
    // A missing field named `constructor` or `__proto__` must not find the one that every object inherits.
    const mayBeInherited = typeof value === 'function' || key === '__proto__';
    if (mayBeInherited && key in Object.prototype && !Object.hasOwn(holder, key)) return undefined;
  }
  return value;
}
