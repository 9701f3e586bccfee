import type { Key } from '@polyvalid/core/internal';
import { PathIndex } from '../values/path-index.js';

/** Finding the listeners of each path costs more than telling them all, past this many paths. */
const MOST_PATHS = 32;

/** Those who follow a form, by path, so that a keystroke does not visit each row of a long list. */
export class Subscribers {
  version = 0;
  statusVersion = 0;
  readonly #listeners = new PathIndex<() => void>();

  add(path: readonly Key[], listener: () => void): () => void {
    const listeners = this.#listeners.add(path, listener);
    return () => void listeners.delete(listener);
  }

  /** Tells those at, above and under these paths. */
  tell(paths: readonly (readonly Key[])[]): void {
    this.version++;
    const near = (path: readonly Key[]): (() => void)[] => this.#listeners.within(path, { andAbove: true });
    for (const listener of new Set(paths.length > MOST_PATHS ? near([]) : paths.flatMap(near))) listener();
  }

  /** Tells those who follow the whole form. */
  tellRoot(): void {
    this.version++;
    for (const listener of this.#listeners.atRoot()) listener();
  }

  /** Any field's error, warning, pending check or rules may have changed. */
  tellStatus(): void {
    this.statusVersion++;
    this.tell([[]]);
  }
}
