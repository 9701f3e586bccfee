import { isObject, isPlain, type Key } from '@polyvalid/core/internal';
import type { UseFormSetValue, FieldValues } from 'react-hook-form';
import { deleteAt, isEqual, member, memberAt, put, putAt } from '../values/member.js';
import type { FormControl } from './form-control.js';
import { forEachInput } from './registration.js';

/** Deletes a member of one of react-hook-form's trees, and the parents that are left with nothing in them. */
export function prune(tree: object, path: readonly Key[]): void {
  for (let depth = path.length; depth > 0; depth--) {
    deleteAt(tree, path.slice(0, depth));
    const holder = memberAt(tree, path.slice(0, depth - 1));
    if (!isObject(holder) || Object.values(holder).some((inner) => inner !== undefined)) return;
  }
}

/** What differs from its default, in the shape of `dirtyFields`. An input is one leaf, whatever it holds. */
function dirtyTree(value: unknown, loaded: unknown, fields: unknown): unknown {
  const shape = isPlain(value) ? value : loaded;
  if (!isPlain(shape) || member(fields, '_f')) return isEqual(value, loaded) ? undefined : true;
  let tree: Record<Key, unknown> | undefined;
  const compare = (key: string): void => {
    const inner = dirtyTree(member(value, key), member(loaded, key), member(fields, key));
    if (inner) put((tree ??= (Array.isArray(shape) ? [] : {}) as Record<Key, unknown>), key, inner);
  };
  for (const key in shape) compare(key);
  if (shape !== loaded && isPlain(loaded)) for (const key in loaded) if (!(key in shape)) compare(key);
  return tree;
}

/** Works out anew what is dirty at a path. `setValue` would look only at the members that the new value has. */
export function updateDirty(control: FormControl, path: readonly Key[]): void {
  const [value, loaded, fields] = [control.values, control.defaultValues, control.fields].map((tree) =>
    memberAt(tree, path),
  );
  const dirty = dirtyTree(value, loaded, fields);
  const dirtyFields = (path.length ? control.state.dirtyFields : dirty) ?? {};
  if (path.length && dirty) putAt(dirtyFields, path, dirty);
  else prune(dirtyFields, path);
  control.notify({ name: path.join('.'), dirtyFields, isDirty: control.inner._getDirty() });
}

/** Forgets the inputs at or under a path, with their errors and marks, and leaves the values alone. */
export function forgetFields(control: FormControl, path: readonly Key[]): void {
  const { mount, disabled } = control.inner._names;
  forEachInput(memberAt(control.fields, path), path.join('.'), (_, name) => {
    mount.delete(name);
    disabled.delete(name);
  });
  for (const tree of [control.fields, control.state.touchedFields]) prune(tree, path);
}

/** Sets a value as `setValue` does. A member that is set to `undefined` is deleted, unless the defaults have it. */
export function writeValue(
  control: FormControl,
  setValue: UseFormSetValue<FieldValues>,
  path: readonly Key[],
  value: unknown,
): void {
  control.writeUnheard(path, () => setValue(path.join('.'), value));
  const loadedParent = memberAt(control.defaultValues, path.slice(0, -1));
  const isKept = isObject(loadedParent) && Object.hasOwn(loadedParent, path.at(-1)!);
  if (value === undefined && !isKept) deleteAt(control.values, path);
}

/** Tells `useWatch` of values that were put in with no notice, at the form's next render. */
export function announceValuesSoon(control: FormControl): void {
  control.inner._state.watch = true;
}
