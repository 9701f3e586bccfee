import { isObject, memberAt } from '../values/member.js';
import type { FormScope } from '../react/scope.js';

export type Members = Record<string, unknown>;

/** What was typed into the variants of one union, by tag, and how often the form had been reset then. */
interface Shelf {
  resets: number;
  byTag: Map<string, Members>;
}

/**
 * A shelf hangs on the union's object, so it moves with a row and is gone once the app puts another record there.
 * While the union is missing, it hangs on the nearest object above, under the way from there.
 */
const shelves = new WeakMap<object, Map<string, Shelf>>();

function hookFor({ store, path }: FormScope): { shelvesHere: Map<string, Shelf>; way: string } {
  const objectAt = (depth: number): unknown => memberAt(store.control.values, path.slice(0, depth));
  let depth = path.length;
  while (!isObject(objectAt(depth))) depth--;
  const holder = objectAt(depth) as object;
  if (!shelves.has(holder)) shelves.set(holder, new Map());
  return { shelvesHere: shelves.get(holder)!, way: path.slice(depth).join('.') };
}

export function takeShelf(scope: FormScope): Shelf {
  const { shelvesHere, way } = hookFor(scope);
  const shelf = shelvesHere.get(way);
  const { resets } = scope.store;
  shelvesHere.delete(way);
  return shelf?.resets === resets ? shelf : { resets, byTag: new Map() };
}

export function hangShelf(scope: FormScope, shelf: Shelf): void {
  const { shelvesHere, way } = hookFor(scope);
  shelvesHere.set(way, shelf);
}
