import type { Key } from '@polyvalid/core/internal';
import { PathIndex } from '../values/path-index.js';

/** Finding the listeners of each path costs more than telling them all, past this many paths. */
const MOST_PATHS = 32;

/** What may have changed: anything, or only a field's status, which is its error, warning and pending check. */
export type Listener = (changed: 'anything' | 'status') => void;

/** Those who follow a form, by path, so that a keystroke does not visit each row of a long list. */
export class Subscribers {
  version = 0;
  statusVersion = 0;
  readonly #listeners = new PathIndex<Listener>();

  add(path: readonly Key[], listener: Listener): () => void {
    const listeners = this.#listeners.add(path, listener);
    return () => void listeners.delete(listener);
  }

  /** Tells those at, above and under these paths. */
  tell(paths: readonly (readonly Key[])[]): void {
    this.version++;
    const near = (path: readonly Key[]): Listener[] => this.#listeners.within(path, { andAbove: true });
    for (const listener of new Set(paths.length > MOST_PATHS ? near([]) : paths.flatMap(near)))
      listener('anything');
  }

  /** Tells those who follow the whole form. */
  tellRoot(): void {
    this.version++;
    for (const listener of this.#listeners.atRoot()) listener('anything');
  }

  tellStatus(): void {
    this.version++;
    for (const listener of this.#listeners.within([])) listener('status');
  }
}
