// `register` gives a field its old default or its element's text, so a scope's field is entered without it.
import { isObject, type Key } from '@polyvalid/core/internal';
import { member, memberAt, put, putAt } from '../values/member.js';
import { FieldHandle } from './field-handle.js';
import type { FormControl } from './form-control.js';
import type { Input } from './registered-input.js';

export interface Registration {
  path: readonly Key[];
  handle: FieldHandle;
  disabled: boolean | undefined;
}

const inputAt = (control: FormControl, path: readonly Key[]): Input | undefined =>
  member(memberAt(control.fields, path), '_f') as Input | undefined;

/** An input of the app's own, from `register` or `useController`, keeps its name for as long as it is on the page. */
export function registerField(control: FormControl, { path, handle, disabled }: Registration): void {
  const name = path.join('.');
  const { mount, disabled: disabledNames } = control.inner._names;
  const known = inputAt(control, path);
  mount.add(name);
  if (known?.mount && !(known.ref instanceof FieldHandle)) return;
  putAt(control.fields, [...path, '_f'], { ref: handle, name, mount: true, disabled });
  if (disabled) disabledNames.add(name);
  else disabledNames.delete(name);
}

/** A reset and `unregister` make react-hook-form forget a field. */
export function isRegistered(control: FormControl, name: string): boolean {
  return control.inner._names.mount.has(name);
}

/** Makes a field the first that react-hook-form looks at. */
export function moveToFront(control: FormControl, name: string): void {
  const { mount } = control.inner._names;
  if (!mount.has(name)) return;
  const names = [name, ...mount];
  mount.clear();
  for (const each of names) mount.add(each);
}

/** As with `register`, a field that has left the page stays known. */
export function markUnmounted(control: FormControl, { path, handle }: Omit<Registration, 'disabled'>): void {
  const known = inputAt(control, path);
  if ((known?.ref as unknown) === handle) known!.mount = false;
}

/** Makes `setValue` treat a name as a list of rows, and tell every `useFieldArray` on it. */
export function registerList(control: FormControl, name: string): void {
  control.inner._names.array.add(name);
}

/** Calls `visit` with each input in a part of the tree of fields, and the name that it has there. */
export function forEachInput(node: unknown, name: string, visit: (input: Input, name: string) => void): void {
  if (!isObject(node)) return;
  for (const key in node) {
    if (key === '_f') visit(node._f as Input, name);
    else forEachInput(node[key], name ? `${name}.${key}` : key, visit);
  }
}

export function tellSetInside(control: FormControl, path: readonly Key[]): void {
  forEachInput(memberAt(control.fields, path), '', ({ ref }, name) => {
    if (name && ref instanceof FieldHandle) ref.value = undefined;
  });
}

/** Makes a function that undoes one write at a path, with the parents that the write made up. */
function undoOfWrite(values: object, path: readonly Key[]): () => void {
  let holder = values as Record<Key, unknown>;
  let depth = 0;
  while (depth < path.length - 1 && isObject(member(holder, path[depth]!)))
    holder = holder[path[depth++]!] as never;
  const key = path[depth]!;
  const [wasThere, value, length] = [Object.hasOwn(holder, key), holder[key], holder.length];
  return () => {
    if (wasThere) put(holder, key, value);
    else delete holder[key];
    if (Array.isArray(holder)) holder.length = length as number;
  };
}

/** What the user did to a field. `onTaken` runs once the form has the value, and before it validates. */
export type UserAction = ({ type: 'change'; value: unknown } | { type: 'blur' }) & { onTaken?: () => void };

/** Hands a change or a blur to react-hook-form, which marks the field and validates as its `mode` says. */
export async function sendUserAction(
  control: FormControl,
  field: Registration,
  action: UserAction,
): Promise<void> {
  if (action.type === 'blur' && control.ignoresBlur) return;
  const { path, disabled } = field;
  const name = path.join('.');
  registerField(control, field);
  const { type, onTaken } = action;
  const value = type === 'change' ? action.value : memberAt(control.values, path);
  // react-hook-form writes the value on a blur too, which would turn a `null` parent into an object.
  const undo = type === 'blur' ? undoOfWrite(control.values, path) : undefined;
  const known = inputAt(control, path);
  const hook = (): void => {
    undo?.();
    onTaken?.();
  };
  const { onChange } = control.inner.register(name, { disabled, onChange: hook, onBlur: hook });
  // The handler looks the input up before its first await, so the hooks serve this one call.
  const done = onChange({ type, target: { name, value } });
  if (known && inputAt(control, path)?.onChange === hook) putAt(control.fields, [...path, '_f'], known);
  await done;
}
