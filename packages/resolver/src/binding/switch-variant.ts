import { isBlank, isObject, isPlain, tagOfText } from '@polyvalid/core/internal';
import type { FieldNode } from '../store/field-tree.js';
import type { FormStore } from '../store/form-store.js';
import { selectRules } from '../store/selectors.js';
import { isEqual, member } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';
import { exchangeObject, loadedAt, REMOVED, shelfOf, type Members } from './shelf.js';

export type Tag = string | number | boolean;

/** A union as `useVariant` is told of it. */
export interface Union {
  key: string;
  starts: Record<string, Members>;
}

export function tagsOf({ key, starts }: Union): Tag[] {
  return Object.entries(starts).map(([text, start]) => (start[key] as Tag | undefined) ?? tagOfText(text));
}

export const tagText = (object: unknown, key: string): string =>
  `${(member(object, key) as Tag | undefined) ?? ''}`;

/** Two variants may use one name for different things, which shows in what they start with. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return true;
  if (!isPlain(a) || !isPlain(b)) return typeof a === typeof b && isPlain(a) === isPlain(b);
  if (Array.isArray(a) && Array.isArray(b)) return isAlike(a[0], b[0]);
  const shapeOf = (value: object): string => (Array.isArray(value) ? '[]' : Object.keys(value).sort().join());
  return shapeOf(a) === shapeOf(b);
}

/** The members that keep their values. With no new variant, they are those that every variant has. */
function sharedMembers(current: Members, { key, starts }: Union, to: Members | undefined): string[] {
  const from = member(starts, tagText(current, key)) as Members | undefined;
  const isIn = (start: Members, name: string): boolean =>
    name in start && (from ? name in from && isAlike(from[name], start[name]) : current[name] !== undefined);
  return Object.keys(current).filter(
    (name) => name !== key && (to ? [to] : Object.values(starts)).every((start) => isIn(start, name)),
  );
}

/** Whether choosing no variant takes the object away. A row stays, and so does one that was loaded with no tag. */
function isRemovable(store: FormStore, node: FieldNode, { key }: Union, hasShared: boolean): boolean {
  const path = store.values.tree.pathOf(node)!;
  const loaded = loadedAt(store, node);
  if (!path.length || Array.isArray(store.values.at(path.slice(0, -1)))) return false;
  if (isObject(loaded) && !tagText(loaded, key)) return false;
  return !hasShared || !selectRules(store.state, { name: path.join('.'), path }).isRequired;
}

/** Replaces the object in a field with one of another variant, or of none. */
export function switchVariant(store: FormStore, node: FieldNode, union: Union, tag: Tag | undefined): void {
  const { values, state } = store;
  const { key, starts } = union;
  const path = values.tree.pathOf(node);
  const toText = `${tag ?? ''}`;
  if (!path || tagText(values.at(path), key) === toText) return;
  const start = member(starts, toText) as Members | undefined;
  if (toText && !start) throw new RangeError(`useVariant() was given no start for ${toText}.`);

  const held = values.at(path);
  const shelf = shelfOf(node);
  const leaving = isObject(held) ? { members: { ...snapshot(held) }, localeTag: state.localeTag } : undefined;
  const current = (leaving ?? shelf.objects.get(REMOVED))?.members ?? {};
  if (leaving) shelf.objects.set(tagText(held, key), leaving).set(REMOVED, leaving);
  const restored = shelf.objects.get(toText);
  const shared = sharedMembers(current, union, start);
  const loaded = loadedAt(store, node);

  const next: Members = { ...snapshot(restored?.members ?? start) };
  const firstValues = member(starts, tagText(current, key));
  for (const name of shared) {
    // A member that only the other variant's start brought along is no edit.
    const isUnedited = isBlank(current[name]) || isEqual(current[name], member(firstValues, name));
    if (!restored || name in restored.members || !isUnedited) next[name] = current[name];
  }
  if (!restored) next[key] = tag;
  const isRemoved = !start && isRemovable(store, node, union, shared.length > 0);
  const isOwn = (name: string): boolean => name !== key && (isRemoved || !leaving || !shared.includes(name));
  exchangeObject(store, node, shelf, {
    next: isRemoved ? (loaded === null ? null : undefined) : next,
    ownMembers: Object.keys({ ...current, ...next }).filter(isOwn),
    restored: leaving ? restored : (shelf.objects.get(REMOVED) ?? restored),
    isLoadedObject: isObject(loaded) && tagText(loaded, key) === toText,
  });
}
