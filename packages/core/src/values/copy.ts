import type { Key } from '../paths/path.js';
import { isRecord, listOf } from './list.js';
import { isObject, read, type Holder } from './read.js';

/** Whether a value can be copied member by member. A `Date`, a `File` or a `Map` cannot. */
export function canCopy(value: unknown): value is Holder {
  return Array.isArray(value) || isRecord(value);
}

/** A copy with the same holes or the same prototype. */
export function copyOf(value: object): Holder {
  if (Array.isArray(value)) return value.slice() as never;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype ? { ...value } : Object.setPrototypeOf({ ...value }, prototype);
}

/** A list has no named members. Made up, they would give a recursive validator no end of members to fill. */
export function isNamedInList(holder: unknown, key: Key): boolean {
  return typeof key === 'string' && Array.isArray(holder);
}

/** Writes to a copy. A new member may be called `__proto__`, or have a setter on its class. */
export function setMember(copy: Holder, key: Key, value: unknown): void {
  if (Object.hasOwn(copy, key)) copy[key] = value;
  else Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Whether a value is a map, a set or another iterable that cannot be written to by position. */
export function isCollection(value: unknown): boolean {
  return isObject(value) && !Array.isArray(value) && Symbol.iterator in value;
}

/** Such a collection, with other elements. */
export function refilled(collection: unknown, items: unknown[]): unknown {
  if (collection instanceof Map) return new Map([...collection.keys()].map((key, i) => [key, items[i]]));
  return collection instanceof Set ? new Set(items) : items;
}

/** A member of an object, or an element of a collection. */
export function memberOf(holder: unknown, key: Key): unknown {
  if (Array.isArray(holder) && !(key in holder)) return undefined;
  const list = isCollection(holder) && listOf(holder);
  const position = list ? (list.keys?.findIndex((one) => `${one}` === `${key}`) ?? +key) : -1;
  return list && position >= 0 ? list.items[position] : read(holder, [key]);
}
