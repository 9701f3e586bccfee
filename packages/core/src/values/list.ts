import type { Key } from '../paths/path.js';
import { isObject } from './read.js';
import { valueObject } from './value-object.js';

/** The elements of a collection, with their keys unless those are their positions. */
export interface List {
  items: readonly unknown[];
  keys?: readonly Key[];
}

/** Whether a value is a plain object or an instance of an ordinary class, whose members are all there is to it. */
export function isRecord(value: unknown): value is Record<Key, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]' && !valueObject(value);
}

/** The elements at some of an array's indexes. */
export function elementsAt(array: readonly unknown[], indexes: readonly number[]): List {
  return { items: indexes.map((index) => array[index]), keys: indexes };
}

/** An array without its holes. The search ends at the first one, so the rest cost nothing. */
function withoutHoles(array: readonly unknown[]): List {
  for (let i = 0; i < array.length; i++) {
    if (array[i] === undefined && !(i in array)) {
      return elementsAt(array, Object.keys(array).map(Number).filter(Number.isInteger));
    }
  }
  return { items: array };
}

/** Reads an array, set, file list, map or record. Anything else gives undefined. */
export function listOf(value: unknown): List | undefined {
  if (Array.isArray(value)) return withoutHoles(value);
  if (!isObject(value)) return undefined;
  if (value instanceof Map) {
    const keys = [...value.keys()].map((key, i) => (Object(key) === key ? i : String(key)));
    return { items: [...value.values()], keys };
  }
  if (Symbol.iterator in value) return { items: Array.from(value as Iterable<unknown>) };
  return isRecord(value) ? { items: Object.values(value), keys: Object.keys(value) } : undefined;
}

/** What the limit on a list's length applies to. For an array, that includes its holes. */
export function lengthOf(value: unknown, list: List): number {
  return (Array.isArray(value) ? value : list.items).length;
}
