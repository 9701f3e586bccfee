import { isObject, isPlain, member, memberAt, parseName } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';
import type { FormScope } from '../react/scope.js';
import { hangShelf, takeShelf, type Members } from './shelf.js';
import type { Tag } from '../react/fields/variant-types.js';

/** A union as `useVariant` is told of it. */
export interface Union {
  key: string;
  starts: Record<string, Members>;
}

/** An object's keys are text, whatever the tags were. */
export function tagsOf({ key, starts }: Union): Tag[] {
  return Object.entries(starts).map(
    ([text, start]) =>
      (start[key] as Tag | undefined) ??
      (text === 'true' || (text !== 'false' && (`${+text}` === text ? +text : text))),
  );
}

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
  const from = member(starts, `${current[key] as Tag}`) as Members | undefined;
  const isIn = (start: Members, name: string): boolean =>
    name in start && (from ? name in from && isAlike(from[name], start[name]) : current[name] !== undefined);
  return Object.keys(current).filter(
    (name) => name !== key && (to ? [to] : Object.values(starts)).every((start) => isIn(start, name)),
  );
}

/** Replaces the object at a scope with one of another variant, or of none. */
export function switchVariant(scope: FormScope, union: Union, tag: Tag | undefined): void {
  const { store, name, path } = scope;
  const { key, starts } = union;
  const held = memberAt(store.control.values, path);
  const current = isObject(held) ? { ...snapshot(held) } : {};
  const [fromText, toText] = [`${(current[key] as Tag | undefined) ?? ''}`, `${tag ?? ''}`];
  if (fromText === toText) return;
  const start = member(starts, toText) as Members | undefined;
  if (toText && !start) throw new RangeError(`useVariant() was given no start for ${toText}.`);

  const shelf = takeShelf(scope);
  shelf.byTag.set(fromText, current);
  const shared = sharedMembers(current, union, start);
  const next: Members = start ? snapshot({ ...start, ...shelf.byTag.get(toText) }) : {};
  for (const kept of shared) next[kept] = current[kept];
  next[key] = tag;

  const { setValue, unregister, clearErrors } = store.form;
  const nameOf = (member: string): string => scope.at(member).name;
  const own = Object.keys({ ...current, ...next }).filter(
    (member) => member !== key && !shared.includes(member),
  );
  const dropOld = (): void =>
    unregister(own.filter((member) => !(member in next)).map(nameOf), { keepDefaultValue: true });
  if (name) {
    // In one step, so that no one who watches the values sees a mix of two variants.
    setValue(name, start || shared.length ? next : undefined, { shouldDirty: true });
    dropOld();
  } else {
    dropOld();
    for (const member in next) setValue(member, next[member], { shouldDirty: true });
  }
  hangShelf(scope, shelf);

  clearErrors(own.map(nameOf));
  store.noteReset(own.map(nameOf).map(parseName));
  // The old variant's inputs must go in the very next render, or they would register again.
  store.update();
}
