import type { StoreState } from '../../store/store-state.js';
import { isEqual } from '../../values/member.js';

interface Read {
  select: (state: StoreState) => unknown;
  selected: unknown;
}

/** What one component has read through the form's methods, such as `isRequired`, so that it renders when one changes. */
export class WatchedReads {
  readonly #state: StoreState;
  readonly #reads = new Map<string, Read>();
  #statusVersion: number;
  #changes = 0;

  constructor(state: StoreState) {
    this.#state = state;
    this.#statusVersion = state.statusVersion;
  }

  /** Selects now, and watches the result from now on. */
  read<Selected>(key: string, select: (state: StoreState) => Selected): Selected {
    const selected = select(this.#state);
    // An event handler may read before the component has heard of a change, which must still count as one.
    const isAhead = this.#reads.has(key) && this.#statusVersion !== this.#state.statusVersion;
    if (!isAhead) this.#reads.set(key, { select, selected });
    return selected;
  }

  /** How often any of them has changed. */
  countChanges(): number {
    if (this.#statusVersion === this.#state.statusVersion) return this.#changes;
    this.#statusVersion = this.#state.statusVersion;
    // Memoised parts may not read again in the next render, so the reads stay.
    for (const read of this.#reads.values()) {
      const selected = read.select(this.#state);
      if (!isEqual(selected, read.selected)) this.#changes++;
      read.selected = selected;
    }
    return this.#changes;
  }
}
