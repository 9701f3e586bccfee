import { listOf } from '../values/list.js';
import { isPlain } from '../values/plain.js';
import { isObject } from '../values/read.js';
import { standsFor } from '../values/stands-for.js';

/** Everything in a value at one moment, as a flat list. */
export type Fingerprint = readonly unknown[];

// Marks that no value can be mistaken for.
const OPENS = Symbol();
const CLOSES = Symbol();
const MEANS = Symbol();

/** `above` holds the objects that lead to the value, so that a cycle ends. */
function add(value: unknown, print: unknown[], above: unknown[], isOpaque: boolean): void {
  if (!isObject(value)) return void print.push(value);
  const plain = isPlain(value as unknown);
  if (!plain) {
    const meaning = standsFor(value);
    if (meaning !== undefined) return void print.push(MEANS, meaning);
    print.push(value);
    if (isOpaque || ArrayBuffer.isView(value)) return;
  }
  if (above.includes(value)) return;

  above.push(value);
  print.push(OPENS, Array.isArray(value) && value.length);
  let next = 0;
  // Reading by index is far quicker than by key, but only up to the first hole: there may be millions.
  if (Array.isArray(value)) while (next in value) add(value[next++], print, above, isOpaque);
  if (!plain) {
    const list = listOf(value);
    if (list) add([list.keys, list.items], print, above, isOpaque);
  } else if (!Array.isArray(value) || next < value.length) {
    for (const key in value) {
      print.push(key);
      add(value[key], print, above, isOpaque);
    }
  }
  print.push(CLOSES);
  above.pop();
}

/**
 * Class instances in a form's values are opened, because react-hook-form writes into them. Those in a context are
 * services, whose insides are no input: there, pass `isOpaque` to compare them by identity. Dates and decimals count
 * for what they stand for.
 */
export function fingerprint(value: unknown, isOpaque = false): Fingerprint {
  if (!isObject(value)) return [value];
  const print: unknown[] = [];
  add(value, print, [], isOpaque);
  return print;
}

/** Whether two fingerprints are of equal values. */
export function isSame(a: Fingerprint, b: Fingerprint): boolean {
  return a.length === b.length && a.every((part, i) => Object.is(part, b[i]));
}
