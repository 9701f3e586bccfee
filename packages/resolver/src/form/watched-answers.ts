import type { FormStore } from './form-store.js';

/** What one component has asked about a form. The component renders again only when one of the answers changes. */
export class WatchedAnswers {
  readonly #store: FormStore | undefined;
  readonly #asked = new Map<string, [ask: () => unknown, answer: string | undefined]>();
  #seen: number | undefined;
  #version = 0;

  constructor(store: FormStore | undefined) {
    this.#store = store;
  }

  /** Answers now, and watches the answer from now on. */
  ask<Answer>(key: string, ask: () => Answer): Answer {
    const answer = ask();
    this.#asked.set(key, [ask, JSON.stringify(answer)]);
    return answer;
  }

  readonly subscribe = (listener: () => void): (() => void) => this.#store?.subscribe(listener) ?? (() => {});

  readonly version = (): number => {
    if (this.#seen === this.#store?.version) return this.#version;
    this.#seen = this.#store?.version;
    let hasChanged = false;
    // Memoised parts may not ask again in the next render, so the questions stay.
    for (const entry of this.#asked.values()) {
      const answer = JSON.stringify(entry[0]());
      hasChanged ||= answer !== entry[1];
      entry[1] = answer;
    }
    if (hasChanged) this.#version++;
    return this.#version;
  };
}
