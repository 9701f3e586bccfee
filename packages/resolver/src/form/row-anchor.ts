import { isObject, type Key } from '@polyvalid/core/internal';
import { isPlain, member } from '../values/member.js';

/**
 * A field named by its nearest row and the path from there. `useFieldArray` keeps a row's object when it moves the
 * row, so an anchor follows it. Outside any list, `row` is undefined.
 */
export interface Anchor {
  row: object | undefined;
  path: Key[];
}

export function anchorOf(values: unknown, path: readonly Key[]): Anchor {
  let anchor: Anchor = { row: undefined, path: [] };
  let holder = values;
  for (const key of path) {
    const value = member(holder, key);
    if (Array.isArray(holder) && isObject(value)) anchor = { row: value, path: [] };
    else anchor.path.push(key);
    holder = value;
  }
  return anchor;
}

/** Where each row is now. */
export function rowPaths(values: unknown): Map<object | undefined, Key[]> {
  const paths = new Map<object | undefined, Key[]>([[undefined, []]]);
  const visit = (holder: unknown, path: Key[]): void => {
    if (!isPlain(holder)) return;
    for (const [key, value] of Object.entries(holder)) {
      if (!isObject(value)) continue;
      if (Array.isArray(holder)) paths.set(value, [...path, key]);
      visit(value, [...path, key]);
    }
  };
  visit(values, []);
  return paths;
}
