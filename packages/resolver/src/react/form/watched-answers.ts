import { fingerprint, isSame } from '@polyvalid/core/internal';
import type { FormStore } from '../../store/form-store.js';
import type { Topic } from '../../store/listeners.js';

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
  #topic: Topic = 'notes';
  #subscription: { listener: () => void; stop: () => void } | undefined;

  constructor(store: FormStore | undefined) {
    this.#store = store;
    this.#storeVersion = store?.listeners.version;
  }

  /** Answers now, and watches the answer from now on. */
  ask<Answer>(key: string, topic: Topic, ask: () => Answer): Answer {
    if (topic === 'everything' && this.#topic !== topic) {
      this.#topic = topic;
      if (this.#subscription) this.#listen(this.#subscription.listener);
    }
    const answer = ask();
    const known = this.#questions.get(key);
    // An event handler may ask before the component has heard of a change, which must still count as one.
    if (known && this.#storeVersion !== this.#store?.listeners.version) known.ask = ask;
    else this.#questions.set(key, { ask, answer });
    return answer;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listen(listener);
    return () => {
      this.#subscription?.stop();
      this.#subscription = undefined;
    };
  };

  readonly version = (): number => {
    if (this.#storeVersion === this.#store?.listeners.version) return this.#version;
    this.#storeVersion = this.#store?.listeners.version;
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

  #listen(listener: () => void): void {
    this.#subscription?.stop();
    this.#subscription = this.#store && {
      listener,
      stop: this.#store.listeners.subscribeTo[this.#topic](listener),
    };
  }
}
