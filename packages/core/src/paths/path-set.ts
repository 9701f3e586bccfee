import type { Key } from './path.js';

interface Node {
  isMember: boolean;
  below: Map<string, Node> | undefined;
}

/** Paths, kept so that a question about them costs the length of one path and not their number. */
export class PathSet {
  #root: Node | undefined;

  constructor(paths: Iterable<readonly Key[]> = []) {
    for (const path of paths) this.add(path);
  }

  add(path: readonly Key[]): void {
    let node = (this.#root ??= { isMember: false, below: undefined });
    for (const key of path) {
      const below = (node.below ??= new Map());
      let next = below.get(`${key}`);
      if (!next) below.set(`${key}`, (next = { isMember: false, below: undefined }));
      node = next;
    }
    node.isMember = true;
  }

  /** Whether it holds this very path. */
  has(path: readonly Key[]): boolean {
    return !!this.#find(path)?.isMember;
  }

  /** Whether it holds this path or one under it. */
  hasWithin(path: readonly Key[]): boolean {
    return !!this.#find(path);
  }

  /** Whether it holds this path or one that leads to it. */
  hasAround(path: readonly Key[]): boolean {
    let node = this.#root;
    for (let i = 0; node && !node.isMember && i < path.length; i++) node = node.below?.get(`${path[i]}`);
    return !!node?.isMember;
  }

  #find(path: readonly Key[]): Node | undefined {
    let node = this.#root;
    for (let i = 0; node && i < path.length; i++) node = node.below?.get(`${path[i]}`);
    return node;
  }
}
