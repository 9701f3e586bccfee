import type { Key } from '../paths/path.js';
import { isObject } from './read.js';

/** The elements of a collection, with their keys unless those are their positions. */
export interface List {
  items: readonly unknown[];
  keys?: readonly Key[];
}

/** Reads an array, set, file list, map or record. Anything else gives undefined. */
export function listOf(value: unknown): List | undefined {
  if (Array.isArray(value)) return { items: value };
  if (!isObject(value)) return undefined;
  if (value instanceof Map) {
    const keys = [...value.keys()].map((key, i) => (Object(key) === key ? i : String(key)));
    return { items: [...value.values()], keys };
  }
  if (Symbol.iterator in value) return { items: Array.from(value as Iterable<unknown>) };
  const isRecord = Object.prototype.toString.call(value) === '[object Object]';
  return isRecord ? { items: Object.values(value), keys: Object.keys(value) } : undefined;
}
