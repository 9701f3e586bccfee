import { isObject, type Key } from '@polyvalid/core/internal';
import { member } from '../values/member.js';
import { parsePointer, parseServerPath } from './server-key.js';

/** The keys of one object in the form's values. */
interface KeyIndex {
  exact: Set<string>;
  /** By `simplify`. Undefined where two keys differ only in casing. */
  loose: Map<string, string | undefined>;
  /** Those that JSON carries, in its order. */
  sent: string[];
}

const simplify = (key: string): string => key.toLowerCase().replace(/[_-]/g, '');

function indexKeys(holder: Record<Key, unknown>): KeyIndex {
  const keys = Object.keys(holder);
  const loose: KeyIndex['loose'] = new Map();
  for (const key of keys) loose.set(simplify(key), loose.has(simplify(key)) ? undefined : key);
  return { exact: new Set(keys), loose, sent: keys.filter((key) => holder[key] !== undefined) };
}

/** Makes a function that gives the path in `values` that a server's key means, or `[]` if there is none. */
export function keyMatcher(values: unknown): (serverKey: string) => Key[] {
  const indexes = new Map<object, KeyIndex>();
  function indexOf(holder: Record<Key, unknown>): KeyIndex {
    if (!indexes.has(holder)) indexes.set(holder, indexKeys(holder));
    return indexes.get(holder)!;
  }

  function ownKey(holder: unknown, wanted: Key): string | undefined {
    if (!isObject(holder)) return undefined;
    const { exact, loose } = indexOf(holder);
    if (exact.has(`${wanted}`)) return `${wanted}`;
    return /\p{L}/u.test(`${wanted}`) ? loose.get(simplify(`${wanted}`)) : undefined;
  }

  function follow(segments: Key[], serverKey: string): Key[] {
    const path: Key[] = [];
    let holder = values;
    for (let i = 0; i < segments.length; i++) {
      if (!isObject(holder)) return [];
      const wanted = segments[i]!;
      const isList = Array.isArray(holder);
      let key = ownKey(holder, wanted);
      // .NET counts a dictionary's entries, and may go on through their pair: `ByCode[1].Value.Name`.
      if (i > 0 && !isList && typeof wanted === 'number' && serverKey.includes(`[${wanted}]`)) {
        const next = `${segments[i + 1]}`;
        const namesPair = /^(value|key)$/i.test(next);
        if (key === undefined || (namesPair && !ownKey(holder[key], next))) {
          key = indexOf(holder).sent[wanted];
          if (namesPair) i++;
        }
      }
      if (key === undefined) return [];
      path.push(isList && /^\d+$/.test(key) ? +key : key);
      holder = member(holder, key);
    }
    return path;
  }

  return (serverKey) => {
    const path = follow(parseServerPath(serverKey), serverKey);
    return path.length ? path : follow(parsePointer(serverKey), serverKey);
  };
}
