import { listOf } from '@polyvalid/core/internal';
import { isPlain } from './member.js';

/** Everything in a value at one moment, as a flat list. */
export type Fingerprint = readonly unknown[];

/**
 * Class instances in a form's values are opened, because react-hook-form writes into them. Those in a context are
 * services, whose insides are no input: there, pass `opaque` to compare them by identity.
 */
export function fingerprint(root: unknown, opaque?: boolean): Fingerprint {
  const print: unknown[] = [];
  const open = new Set<unknown>();
  const add = (value: unknown): void => {
    const plain = isPlain(value);
    const list = (plain || !(opaque || ArrayBuffer.isView(value))) && !open.has(value) && listOf(value);
    print.push(plain ? Array.isArray(value) : value instanceof Date ? +value : value);
    if (!list) return;
    open.add(value);
    print.push(list.items.length, list.keys?.join());
    list.items.forEach(add);
    open.delete(value);
  };
  add(root);
  return print;
}

export function isSame(a: Fingerprint, b: Fingerprint): boolean {
  return a.length === b.length && a.every((part, i) => Object.is(part, b[i]));
}
