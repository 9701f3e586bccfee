import type { Key } from '../paths/path.js';
import { english } from './english.js';
import { entryOf, type Locale } from './locale.js';
import { memoize } from '../values/memoize.js';

/** `firstName` and `first_name` become "First name". Initials stay: `vatID` becomes "Vat ID". */
const toWords = memoize((key: string) =>
  key
    .replace(/(\p{Ll})([\p{Lu}\d])|(\p{Lu})(\p{Lu}\p{Ll})|[_-]+/gu, '$1$3 $2$4')
    .trim()
    .replace(/ \p{Lu}\p{Ll}/gu, (start) => start.toLowerCase())
    .replace(/^./, (first) => first.toUpperCase()),
);

const isName = (key: Key): key is string => typeof key === 'string';

/** What a message calls the field at the end of `path`. `fullPath` is the same field's path from the root. */
export function displayName(path: readonly Key[], fullPath: readonly Key[], locale: Locale): string {
  const key = path.findLast(isName);
  if (!key) return locale.translate?.('unnamed', {}) ?? locale.messages?.unnamed ?? english.unnamed;
  const { fields } = locale;
  return (
    (fields && (entryOf(fields, fullPath.filter(isName).join('.')) ?? entryOf(fields, key))) ?? toWords(key)
  );
}
