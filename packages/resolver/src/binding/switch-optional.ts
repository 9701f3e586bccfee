import { isObject } from '@polyvalid/core/internal';
import type { FieldNode } from '../store/field-tree.js';
import type { FormStore } from '../store/form-store.js';
import { snapshot } from '../values/snapshot.js';
import { exchangeObject, loadedAt, REMOVED, shelfOf } from './shelf.js';

/** The fields that held `null` when they were last switched on. */
const wereNull = new WeakSet<FieldNode>();

/** Takes the object in a field away, or brings back the last one, or else `start`. */
export function switchOptional(store: FormStore, node: FieldNode, start: object, isOn: boolean): void {
  const { values, state } = store;
  const path = values.tree.pathOf(node);
  if (!path) return;
  const held = values.at(path);
  if ((held != null) === isOn) return;
  const shelf = shelfOf(node);
  const loaded = loadedAt(store, node);

  if (isOn) {
    if (held === null) wereNull.add(node);
    else wereNull.delete(node);
    const restored = shelf.objects.get(REMOVED);
    const next = snapshot(restored?.members ?? (start as Record<string, unknown>));
    const isLoadedObject = !!restored && isObject(loaded);
    values.clearErrors([path]);
    exchangeObject(store, node, shelf, { next, ownMembers: Object.keys(next), restored, isLoadedObject });
  } else {
    const members = snapshot(held as Record<string, unknown>);
    shelf.objects.set(REMOVED, { members, localeTag: state.localeTag });
    exchangeObject(store, node, shelf, {
      next: loaded === null || wereNull.has(node) ? null : undefined,
      ownMembers: Object.keys(members),
      restored: undefined,
      isLoadedObject: false,
    });
  }
}
