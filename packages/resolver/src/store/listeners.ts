/**
 * What a component follows. `'notes'` is what there is to say about a field: its error, its warning, whether it is
 * required or being checked. Most keystrokes change none of that, and then need not visit each row of a long list.
 */
export type Topic = 'notes' | 'everything';

/** The components that follow a form. */
export class Listeners {
  readonly #byTopic = { notes: new Set<() => void>(), everything: new Set<() => void>() };
  #version = 0;

  /** Goes up whenever an answer may have changed. */
  get version(): number {
    return this.#version;
  }

  /** By topic, a function that adds a listener and returns the one that removes it. */
  readonly subscribeTo: Record<Topic, (listener: () => void) => () => void> = {
    notes: (listener) => this.#add('notes', listener),
    everything: (listener) => this.#add('everything', listener),
  };

  tell(haveNotesChanged: boolean): void {
    this.#version++;
    for (const listener of this.#byTopic.everything) listener();
    if (haveNotesChanged) for (const listener of this.#byTopic.notes) listener();
  }

  #add(topic: Topic, listener: () => void): () => void {
    this.#byTopic[topic].add(listener);
    return () => this.#byTopic[topic].delete(listener);
  }
}
