import type { Key } from '@polyvalid/core/internal';
import { isObject, isPlain, member } from '../values/member.js';

/** A field, an object or a list in a form. Unlike a name, it stays the same when its row moves. */
export interface FieldNode {
  readonly parent: FieldNode | undefined;
}

interface Node extends FieldNode {
  readonly parent: Node | undefined;
  key: string;
  children: Map<string, Node> | undefined;
  /** For a row, the object that it was last seen to hold. `useFieldArray` keeps that object when it moves the row. */
  row: object | undefined;
  /** For a list, how long it was then. */
  length: number;
}

function newNode(parent: Node | undefined, key: string): Node {
  return { parent, key, children: undefined, row: undefined, length: 0 };
}

/** The node of `holder[key]`, where `node` is that of `holder`. */
function childOf(node: Node, key: Key, holder: unknown): Node {
  const name = `${key}`;
  let child = node.children?.get(name);
  if (!child) (node.children ??= new Map()).set(name, (child = newNode(node, name)));
  if (Array.isArray(holder)) {
    const row = member(holder, key);
    child.row = isObject(row) ? row : undefined;
    node.length = holder.length;
  }
  return child;
}

/** The rows of a list by their new positions. Those that were removed are left out. */
function movedRows({ children, length }: Node, list: unknown[]): Map<string, Node> {
  const rows = [...children!.values()];
  const positions = new Map<unknown, string>(Object.entries(list).map(([index, row]) => [row, index]));
  const moved = new Map<string, Node>();
  const lost = rows.filter((node) => {
    const position = node.row && positions.get(node.row);
    if (position) moved.set((node.key = position), node);
    return !position;
  });
  // `update` and `setValue` put a new object in a row's place, and leave the list as long as it was.
  for (const node of lost) {
    if (!moved.has(node.key) && (!node.row || list.length === length)) moved.set(node.key, node);
  }
  return moved;
}

function followRows(node: Node, value: unknown): void {
  if (!node.children) return;
  if (Array.isArray(value)) node.children = movedRows(node, value);
  for (const key of node.children.keys()) followRows(childOf(node, key, value), member(value, key));
}

/** Gives each part of a form an identity, by which others keep what they know of it. */
export class FieldTree {
  readonly #root = newNode(undefined, '');
  readonly #values: () => unknown;

  constructor(values: () => unknown) {
    this.#values = values;
  }

  at(path: readonly Key[]): FieldNode {
    return this.#find(path).node;
  }

  /** Where a place is now, or undefined if its row has been removed. */
  pathOf(place: FieldNode): Key[] | undefined {
    const path: Key[] = [];
    for (let node = place as Node; node.parent; node = node.parent) {
      if (node.parent.children!.get(node.key) !== node) return undefined;
      path.unshift(node.key);
    }
    return path;
  }

  /** Takes in a change at or under a path. It must hear of each change on its own. */
  follow(path: readonly Key[]): void {
    const { node, value } = this.#find(path);
    followRows(node, value);
  }

  /** Calls `visit` for every value at or under a path. `guide` is a tree that is walked alongside. */
  walk(
    path: readonly Key[],
    guide: unknown,
    visit: (place: FieldNode, value: unknown, guide: unknown) => void,
  ): void {
    const descend = (node: Node, value: unknown, beside: unknown): void => {
      visit(node, value, beside);
      if (!isPlain(value)) return;
      for (const key in value) descend(childOf(node, key, value), value[key], member(beside, key));
    };
    const { node, value } = this.#find(path);
    descend(node, value, path.reduce(member, guide));
  }

  /** A way to find places later by the paths that they have now. */
  asOfNow(): (path: readonly Key[]) => FieldNode {
    const lists: Node[] = [];
    this.walk([], undefined, (place, value) => Array.isArray(value) && lists.push(place as Node));
    const rows = new Map(lists.map((list) => [list, new Map(list.children)]));
    return (path) =>
      path.reduce<Node>(
        (node, key) => rows.get(node)?.get(`${key}`) ?? childOf(node, key, undefined),
        this.#root,
      );
  }

  #find(path: readonly Key[]): { node: Node; value: unknown } {
    let node = this.#root;
    let value = this.#values();
    for (const key of path) {
      node = childOf(node, key, value);
      value = member(value, key);
    }
    return { node, value };
  }
}

/** Whether a place is `outer` or lies under it. */
export function isInside(place: FieldNode | undefined, outer: FieldNode): boolean {
  return !!place && (place === outer || isInside(place.parent, outer));
}
