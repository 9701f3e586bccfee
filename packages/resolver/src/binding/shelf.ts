import type { Key } from '@polyvalid/core/internal';
import { forgetFields, updateDirty } from '../rhf/write-value.js';
import { isInside, type FieldNode } from '../store/field-tree.js';
import type { FormStore } from '../store/form-store.js';
import { member, memberAt } from '../values/member.js';

export type Members = Record<string, unknown>;

/** An object that was put aside, and the locale that its text is in. */
export interface Shelved {
  members: Members;
  localeTag: string;
}

/** What was typed into the objects that stood in one field, by a name for each. */
export interface Shelf {
  objects: Map<string, Shelved>;
  /** The field's count when it last held one of them. Once the app has put another record there, they are no use. */
  replacements: number;
}

/** The name on the shelf of the object that a field held before it was removed. No tag is blank. */
export const REMOVED = ' ';

const shelves = new WeakMap<FieldNode, Shelf>();

export function shelfOf(node: FieldNode): Shelf {
  const shelf = shelves.get(node);
  return shelf?.replacements === node.replacements
    ? shelf
    : { objects: new Map(), replacements: node.replacements };
}

/** The object that was loaded into a field, if the field is still a part of the loaded record. */
export function loadedAt({ values }: FormStore, node: FieldNode): unknown {
  const origin = values.tree.originOf(node);
  return origin?.isIntact ? memberAt(values.control.defaultValues, origin.path) : undefined;
}

/** Another object, or none, for a field. */
export interface Exchange {
  next: Members | null | undefined;
  /** The members that do not carry on, and so lose their errors and marks. */
  ownMembers: string[];
  /** Where those of them that come back were put aside. */
  restored: Shelved | undefined;
  /** Whether it is the object that was loaded, as edited. */
  isLoadedObject: boolean;
}

/** Puts another object in a field, and keeps the shelf with it. */
export function exchangeObject(store: FormStore, node: FieldNode, shelf: Shelf, exchange: Exchange): void {
  const { values } = store;
  const { control, tree } = values;
  const { next, ownMembers, restored, isLoadedObject } = exchange;
  const path = tree.pathOf(node)!;
  const members = ownMembers.map((name): Key[] => [...path, name]);
  for (const own of members) {
    forgetFields(control, own);
    for (const field of values.badInputs.keys())
      if (isInside(field, tree.at(own))) values.badInputs.delete(field);
  }
  // In one step, so that no one who watches the values sees a mix of two objects. The root cannot be set so.
  if (path.length) values.write(path, next);
  else values.writeRoot(next ?? {});
  tree.follow(path);
  for (const own of members) {
    if (restored && member(restored.members, own.at(-1)!) !== undefined)
      store.rewriteText(own, restored.localeTag);
  }
  tree.markExchanged(node, isLoadedObject);
  shelves.set(node, { ...shelf, replacements: node.replacements });

  values.clearErrors(next ? members : [path]);
  updateDirty(control, path);
  values.tell({ kind: 'switched', path, members: next ? members : [path] });
}
