import { fingerprint, isSame } from '@polyvalid/core/internal';
import type { FormStore } from './form-store.js';

interface Question {
  ask: () => unknown;
  answer: unknown;
}

/** What one component has asked about a form. The component renders again only when one of the answers changes. */
export class WatchedAnswers {
  readonly #store: FormStore | undefined;
  readonly #questions = new Map<string, Question>();
  #storeVersion: number | undefined;
  #version = 0;

  constructor(store: FormStore | undefined) {
    this.#store = store;
    this.#storeVersion = store?.version;
  }

  /** Answers now, and watches the answer from now on. */
  ask<Answer>(key: string, ask: () => Answer): Answer {
    const answer = ask();
    const known = this.#questions.get(key);
    // An event handler may ask before the component has heard of a change, which must still count as one.
    if (known && this.#storeVersion !== this.#store?.version) known.ask = ask;
    else this.#questions.set(key, { ask, answer });
    return answer;
  }

  readonly subscribe = (listener: () => void): (() => void) => this.#store?.subscribe(listener) ?? (() => {});

  readonly version = (): number => {
    if (this.#storeVersion === this.#store?.version) return this.#version;
    this.#storeVersion = this.#store?.version;
    let hasChanged = false;
    // Memoised parts may not ask again in the next render, so the questions stay.
    for (const question of this.#questions.values()) {
      const answer = question.ask();
      hasChanged ||= answer !== question.answer && !isSame(fingerprint(answer), fingerprint(question.answer));
      question.answer = answer;
    }
    if (hasChanged) this.#version++;
    return this.#version;
  };
}
