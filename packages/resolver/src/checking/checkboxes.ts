// react-hook-form gives `false` for checkboxes with nothing ticked, even if what they give otherwise is text or a list.
import type { Key } from '@polyvalid/core/internal';
import { asInput } from '../errors/registered-input.js';
import { isObject, member, memberAt, put } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';

/** The checkboxes that carry values, by the name of their field. */
export type Checkboxes = Map<string, { path: Key[]; isGroup: boolean }>;

function carriesValue(box: Partial<HTMLInputElement>): boolean {
  return box.type === 'checkbox' && !!box.getAttribute?.('value');
}

/** Adds those in a tree of registered fields to `found`. */
export function findCheckboxes(fields: object, found: Checkboxes = new Map(), path: Key[] = []): Checkboxes {
  if (Array.isArray(fields)) fields.forEach((node, index) => visit(node, index, found, path));
  else for (const key in fields) visit((fields as Record<string, unknown>)[key], key, found, path);
  return found;
}

function visit(node: unknown, key: Key, found: Checkboxes, path: Key[]): void {
  const input = asInput(node);
  if (input?.refs?.some(carriesValue)) {
    found.set(input.name, { path: [...path, key], isGroup: input.refs.length > 1 });
  } else if (input) {
    if (found.size) found.delete(input.name);
  } else if (isObject(node)) {
    path.push(key);
    findCheckboxes(node, found, path);
    path.pop();
  }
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
