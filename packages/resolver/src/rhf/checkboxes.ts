// react-hook-form gives `false` for checkboxes with nothing ticked, even if what they give otherwise is text or a list.
import type { Key } from '@polyvalid/core/internal';
import type { Input } from './registered-input.js';
import { member, memberAt, put } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';

/** The checkboxes that carry values, by the name of their field. */
export type Checkboxes = Map<string, { path: Key[]; isGroup: boolean }>;

/** A box with no value of its own is a yes or no. */
export function carriesValue(box: Partial<HTMLInputElement>): boolean {
  return box.type === 'checkbox' && !!box.getAttribute?.('value');
}

/** Adds those in a tree of registered fields to `found`. Every submit walks every field, so this reads little. */
export function findCheckboxes(fields: object, found: Checkboxes = new Map(), path: Key[] = []): Checkboxes {
  if (Array.isArray(fields)) for (let i = 0; i < fields.length; i++) visit(fields[i], i, found, path);
  else for (const key in fields) visit((fields as Record<string, unknown>)[key], key, found, path);
  return found;
}

function visit(node: unknown, key: Key, found: Checkboxes, path: Key[]): void {
  if (typeof node !== 'object' || node === null) return;
  const input = node as Input;
  // In a group, a member called `name` is a field, and never text.
  if (typeof input.name !== 'string' && key !== '_f') {
    path.push(key);
    findCheckboxes(node, found, path);
    path.pop();
  } else if (input.refs !== undefined && input.refs.some(carriesValue)) {
    // A form keeps each input under `_f`, and shows it to a resolver without that wrapping.
    found.set(input.name, {
      path: key === '_f' ? [...path] : [...path, key],
      isGroup: input.refs.length > 1,
    });
  } else if (found.size > 0) found.delete(input.name);
}

/** The values with `[]` for a group that has nothing ticked, and `undefined` for a lone box. */
export function withUntickedBlank(values: unknown, checkboxes: Checkboxes): unknown {
  let copy = values;
  for (const { path, isGroup } of checkboxes.values()) {
    if (memberAt(values, path) !== false) continue;
    if (copy === values) copy = snapshot(values);
    let [original, holder] = [values, copy as Record<Key, unknown>];
    for (const key of path.slice(0, -1)) {
      original = member(original, key);
      // A snapshot shares class instances with the form.
      if (holder[key] === original) {
        put(holder, key, Object.assign(Object.create(Object.getPrototypeOf(original)), original));
      }
      holder = holder[key] as Record<Key, unknown>;
    }
    put(holder, path.at(-1)!, isGroup ? [] : undefined);
  }
  return copy;
}
