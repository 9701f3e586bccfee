import type { TextReader } from '../model/text-reader.js';
import { memoize } from '../values/memoize.js';
import { keyboardOf } from './keyboard.js';
import { plainText } from './plain-text.js';

/** Reads and writes text in the way of the run's locale. */
export interface LocalReader<Value> extends Required<TextReader<Value>> {
  /** A reader for one locale, such as `'de-CH'`, whatever the run's is. Throws if `Intl` does not know it. */
  (localeTag: string): Required<TextReader<Value>>;
}

/** How one locale writes one kind of value. */
export interface Notation<Value> {
  /** Takes what `plainText` gives. */
  read(text: string): Value | undefined;
  write(value: Value): string;
  example: string;
}

/** More than the longest number that a double holds, with its grouping. */
const MAX_LENGTH = 1000;

function usableTag(tag: string): string {
  // `Intl` would fall back to the machine's own locale, and `1.500` would mean what it means there.
  if (!Intl.NumberFormat.supportedLocalesOf(tag).length) {
    throw new RangeError(`Cannot read text for the locale "${tag}": Intl has no data for it.`);
  }
  // Han numerals are letters to Unicode and are not read, so no example may use them.
  return tag.replace('-nu-hanidec', '-nu-latn');
}

/** Makes a reader that works out each locale's notation once. */
export function localReader<Value>(notationOf: (tag: string) => Notation<Value>): LocalReader<Value> {
  const notationFor = memoize((tag: string) => notationOf(usableTag(tag)));
  const keyboardFor = memoize(keyboardOf);
  const read = (text: string, tag: string) =>
    text.length > MAX_LENGTH ? undefined : notationFor(tag).read(plainText(keyboardFor(tag)(text)));
  const write = (value: Value, tag: string) => notationFor(tag).write(value);
  function fixedTo(tag: string): Required<TextReader<Value>> {
    const { example } = notationFor(tag);
    return { read: (text) => read(text, tag), write: (value) => write(value, tag), example: () => example };
  }
  return Object.assign(fixedTo, { read, write, example: (tag: string) => notationFor(tag).example });
}
