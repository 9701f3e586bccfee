import type { Key } from '@polyvalid/core/internal';

interface Branch<Item> {
  items: Set<Item> | undefined;
  below: Map<string, Branch<Item>> | undefined;
}

function gather<Item>(branch: Branch<Item>, found: Item[]): void {
  if (branch.items) for (const item of branch.items) found.push(item);
  if (branch.below) for (const inner of branch.below.values()) gather(inner, found);
}

/** Items filed by path, so that finding those near one path does not cost a visit to all the others. */
export class PathIndex<Item> {
  readonly #root: Branch<Item> = { items: undefined, below: undefined };

  /** Returns the set that holds the item, from which it can be deleted again. */
  add(path: readonly Key[], item: Item): Set<Item> {
    let branch = this.#root;
    for (const key of path) {
      const below = (branch.below ??= new Map());
      let next = below.get(`${key}`);
      if (!next) below.set(`${key}`, (next = { items: undefined, below: undefined }));
      branch = next;
    }
    return (branch.items ??= new Set()).add(item);
  }

  atRoot(): Item[] {
    return [...(this.#root.items ?? [])];
  }

  /** The items at or under a path, parents first. With `andAbove`, those on the way there too. */
  within(path: readonly Key[], { andAbove = false } = {}): Item[] {
    const found: Item[] = [];
    let branch: Branch<Item> | undefined = this.#root;
    for (let i = 0; branch && i < path.length; i++) {
      if (andAbove && branch.items) for (const item of branch.items) found.push(item);
      branch = branch.below?.get(`${path[i]}`);
    }
    if (branch) gather(branch, found);
    return found;
  }
}
