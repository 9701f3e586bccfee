import { fingerprint, isPlain, isSame, type Fingerprint, type Key } from '@polyvalid/core/internal';
import { member, put } from './member.js';

function copyOfList(list: unknown[]): unknown[] {
  const copy: unknown[] = [];
  while (copy.length in list) copy.push(snapshot(list[copy.length]));
  if (copy.length === list.length) return copy;
  // react-hook-form keeps `answers.20000` in an array with as many holes, which must cost nothing.
  for (const index of Object.keys(list).slice(copy.length)) copy[+index] = snapshot(list[+index]);
  copy.length = list.length;
  return copy;
}

/** A copy that react-hook-form's later changes do not reach. Files and class instances are shared, not copied. */
export function snapshot<T>(value: T): T {
  if (!isPlain(value)) return value;
  if (Array.isArray(value)) return copyOfList(value) as T;
  // Spreading is slow where it meets objects of many shapes.
  const copy: Record<string, unknown> = {};
  for (const key in value as object) {
    const inner = value[key];
    put(copy, key, typeof inner === 'object' ? snapshot(inner) : inner);
  }
  return copy as T;
}

/** A copy that later changes to the field at `path` do not reach. It shares all that is not on the way there. */
export function snapshotAlong<T>(value: T, path: readonly Key[], depth = 0): T {
  const key = path[depth];
  if (key === undefined || !isPlain(value)) return snapshot(value);
  const copy = Array.isArray(value) ? value.slice() : { ...value };
  const inner = member(value, key);
  if (isPlain(inner)) put(copy as Record<Key, unknown>, key, snapshotAlong(inner, path, depth + 1));
  return copy as T;
}

/** A copy of a value, with what tells whether the value has changed since. */
export interface HeldCopy {
  value: unknown;
  print: Fingerprint;
}

/** The copy from before while the value is the same, so that a memoised component stays put. */
export function heldCopy(value: unknown, before: HeldCopy | undefined): HeldCopy {
  const print = fingerprint(value);
  return before && isSame(before.print, print) ? before : { value: snapshot(value), print };
}
