import { isObject, isPlain, type Key } from '@polyvalid/core/internal';
import type { RowOrder } from '../rhf/row-state.js';
import { isEqual, member } from '../values/member.js';

/** A field, an object or a list in a form. Unlike a name, it stays the same when its row moves. */
export interface FieldNode {
  readonly parent: FieldNode | undefined;
  /** How often the app has put another object here or further out. */
  readonly replacements: number;
}

/** One row of a list, with the key that React knows it by. */
export interface Row {
  key: string;
  index: number;
}

interface Node extends FieldNode {
  readonly parent: Node | undefined;
  key: string;
  /** Its key in the default values. A row that was added has none. */
  loadedKey: string | undefined;
  /** What it was last seen to hold. `useFieldArray` keeps a row's object when it moves the row. */
  value: unknown;
  replacements: number;
  /** Whether its object is another than the one that was loaded. */
  isReplaced: boolean;
  children: Map<string, Node> | undefined;
  rowKey: string | undefined;
  rows: readonly Row[] | undefined;
}

function newNode(parent: Node | undefined, key: string, value: unknown): Node {
  const loadedKey = Array.isArray(parent?.value) && parent.children ? undefined : key;
  const node: Node = {
    parent,
    key,
    loadedKey,
    value,
    replacements: 0,
    isReplaced: false,
    children: undefined,
    rowKey: undefined,
    rows: undefined,
  };
  addRows(node);
  return node;
}

/** A list's rows are known from the start, or one that moved unseen would pass for the row that was loaded there. */
function addRows(list: Node): void {
  if (!Array.isArray(list.value) || list.children) return;
  list.children = new Map(Object.entries(list.value).map(([key, row]) => [key, newNode(list, key, row)]));
}

/** The node of `holder[key]`, where `node` is that of `holder`. */
function childOf(node: Node, key: Key, holder: unknown): Node {
  const name = `${key}`;
  let child = node.children?.get(name);
  if (!child) {
    child = newNode(node, name, member(holder, key));
    (node.children ??= new Map()).set(name, child);
    node.rows = undefined;
  }
  return child;
}

/** A list's rows by their new positions. Those that were removed are left out. */
function movedRows({ children, value: before }: Node, list: readonly unknown[]): Map<string, Node> {
  const positions = new Map<unknown, string>(Object.entries(list).map(([index, row]) => [row, index]));
  const moved = new Map<string, Node>();
  const lost = [...children!.values()].filter((row) => {
    const position = isObject(row.value) && positions.get(row.value);
    if (position) moved.set((row.key = position), row);
    return !position;
  });
  // `update` and `setValue` put a new object in a row's position. It is the same row if it is equal, or if none went.
  const isAsLong = Array.isArray(before) && before.length === list.length;
  for (const row of lost) {
    const item = list[+row.key];
    if (moved.has(row.key) || (row.value === undefined) !== (item === undefined)) continue;
    const isSameRow = !isObject(row.value) || isEqual(row.value, item);
    if (!isSameRow && list !== before) row.rowKey = undefined;
    if (isSameRow || isAsLong) moved.set(row.key, row);
  }
  return moved;
}

/** What a change means for the objects that it puts in: they are other records, or only copies of the same. */
type Meaning = 'replaces' | 'copies';

function followValue(node: Node, value: unknown, meaning: Meaning, isInReplaced = false): void {
  const isNew = meaning === 'replaces' && value !== node.value && (isPlain(value) || isPlain(node.value));
  const isList = Array.isArray(value);
  if (isNew || isInReplaced) node.replacements++;
  // `useFieldArray` makes a new list for each action, and `setValues` a new root.
  if (isNew && !isList && node.parent) node.isReplaced = true;
  if (meaning === 'replaces' && node.children && (isList || Array.isArray(node.value))) {
    node.children = isList ? movedRows(node, value) : undefined;
  }
  node.value = value;
  node.rows = undefined;
  addRows(node);
  const replacesInner = isInReplaced || (isNew && !isList && !!node.parent);
  node.children?.forEach((child, key) => followValue(child, member(value, key), meaning, replacesInner));
}

function markLoaded(node: Node, loadedKey: string | undefined): void {
  node.loadedKey = loadedKey;
  node.isReplaced = false;
  if (Array.isArray(node.value))
    for (const index of Object.keys(node.value)) childOf(node, index, node.value);
  node.children?.forEach(markLoaded);
}

/** Gives each part of a form an identity, by which others keep what they know of it. */
export class FieldTree {
  readonly #root = newNode(undefined, '', undefined);
  readonly #values: () => unknown;
  #rowCount = 0;

  constructor(values: () => unknown) {
    this.#values = values;
    this.#root.value = values();
  }

  at(path: readonly Key[]): FieldNode {
    return this.#find(path).node;
  }

  /** Whether a list has had its row at this index since before its last change. */
  hasRow(list: FieldNode, index: Key): boolean {
    return !!(list as Node).children?.has(`${index}`);
  }

  /** Where a node is now, or undefined if its row has been removed. */
  pathOf(field: FieldNode): Key[] | undefined {
    const path: Key[] = [];
    for (let node = field as Node; node.parent; node = node.parent) {
      if (node.parent.children?.get(node.key) !== node) return undefined;
      path.push(node.key);
    }
    return path.reverse();
  }

  /** Where a node's value was loaded, whether the objects around it are still the ones that were, and whether it is not. */
  originOf(field: FieldNode): { path: Key[]; isIntact: boolean; isReplaced: boolean } | undefined {
    const path: Key[] = [];
    let node = field as Node;
    let isIntact = true;
    for (; node.parent; node = node.parent) {
      if (node.loadedKey === undefined) return undefined;
      path.push(node.loadedKey);
      isIntact &&= !node.parent.isReplaced;
    }
    return { path: path.reverse(), isIntact, isReplaced: (field as Node).isReplaced };
  }

  /** A hook has put another object in a field. One that it has put back is the loaded one again, with all in it. */
  markExchanged(field: FieldNode, isLoadedObject: boolean): void {
    if (isLoadedObject) markLoaded(field as Node, (field as Node).loadedKey);
    else (field as Node).isReplaced = true;
  }

  /**
   * Takes in a change at or under a path. It must hear of each change on its own. Returns the path of the change,
   * which is further out if parents were made for it.
   */
  follow(path: readonly Key[], meaning: Meaning = 'replaces'): readonly Key[] {
    let node = this.#root;
    let value = this.#values();
    let depth = 0;
    // Of a part that is seen for the first time, there is no telling whether it was there before.
    let isKnown = true;
    for (; depth < path.length && isKnown && (!depth || node.value === value); depth++) {
      isKnown = !!node.children?.has(`${path[depth]}`);
      node = childOf(node, path[depth]!, value);
      value = member(value, path[depth]!);
    }
    if (!isKnown && depth === path.length && meaning === 'replaces') node.isReplaced = isPlain(value);
    // A parent that was made for the change is no other record.
    followValue(node, value, isKnown && depth < path.length && node.value === undefined ? 'copies' : meaning);
    return depth < path.length ? path.slice(0, depth) : path;
  }

  /** Takes in a reset. The values are then the ones that were loaded, unless they differ from the defaults. */
  followReset(defaultValues: unknown, hasNewValues: boolean): void {
    followValue(this.#root, this.#values(), 'replaces', hasNewValues);
    markLoaded(this.#root, '');
    this.#root.isReplaced =
      !!Object.keys(this.#values() as object).length && !isEqual(this.#values(), defaultValues);
  }

  /** Puts a list's rows in the order that its value is about to have. */
  moveRows(list: FieldNode, order: RowOrder): void {
    const node = list as Node;
    const moved = new Map<string, Node>();
    order.forEach((from, to) => {
      const row = node.children?.get(`${from}`);
      if (row) moved.set((row.key = `${to}`), row);
    });
    node.children = moved;
  }

  /** Makes a row another record, which React mounts anew. */
  renewRow(row: FieldNode): void {
    followValue(row as Node, {}, 'replaces');
    (row as Node).rowKey = undefined;
  }

  /** The rows of the list at a path, without its holes. They are the same array until the list changes. */
  rowsAt(path: readonly Key[], list: unknown): readonly Row[] {
    const { node } = this.#find(path);
    const items = Array.isArray(list) ? list : [];
    if (node.rows && node.value === list && (node.rows.at(-1)?.index ?? -1) === items.length - 1)
      return node.rows;
    const rows: Row[] = [];
    items.forEach((_, index) => {
      const row = childOf(node, index, node.value);
      rows.push({ key: (row.rowKey ??= `row-${++this.#rowCount}`), index });
    });
    return (node.rows = rows);
  }

  /** Calls `visit` for every value at or under a path. `guide` is a tree that is walked alongside. */
  walk(
    path: readonly Key[],
    guide: unknown,
    visit: (node: FieldNode, value: unknown, guide: unknown) => void,
  ): void {
    const descend = (node: Node, value: unknown, beside: unknown): void => {
      visit(node, value, beside);
      if (!isPlain(value)) return;
      for (const key in value) descend(childOf(node, key, value), value[key], member(beside, key));
    };
    const { node, value } = this.#find(path);
    descend(node, value, path.reduce(member, guide));
  }

  /** A way to find nodes later by the paths that they have now. */
  asOfNow(): (path: readonly Key[]) => FieldNode {
    const lists: Node[] = [];
    this.walk([], undefined, (node, value) => Array.isArray(value) && lists.push(node as Node));
    const rows = new Map(lists.map((list) => [list, new Map(list.children)]));
    return (path) =>
      path.reduce<Node>(
        (node, key) => rows.get(node)?.get(`${key}`) ?? childOf(node, key, node.value),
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

/** Whether a node is `outer` or lies under it. */
export function isInside(node: FieldNode | undefined, outer: FieldNode): boolean {
  return !!node && (node === outer || isInside(node.parent, outer));
}
