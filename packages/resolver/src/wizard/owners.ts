import type { Key } from '@polyvalid/core/internal';
import { pathsOf, type Step } from './step.js';

/** A field's name, and then those of the fields around it, out to the whole form's. */
const namesOutwards = (path: readonly Key[]): string[] => [
  ...path.map((_, i) => path.slice(0, path.length - i).join('.')),
  '',
];

/** Which step owns which field. A summary asks for each error after each keystroke, so no look-up takes a search. */
export class Owners {
  readonly #whole = new Map<string, number>();
  readonly #part = new Map<string, number>();

  constructor(steps: readonly Step[]) {
    steps.forEach((step, index) => {
      for (const path of pathsOf(step)) {
        const [name = '', ...around] = namesOutwards(path);
        if (!this.#whole.has(name)) this.#whole.set(name, index);
        for (const outer of around) if (outer && !this.#part.has(outer)) this.#part.set(outer, index);
      }
    });
  }

  /** Whether a step owns the whole field. */
  has(path: readonly Key[]): boolean {
    return namesOutwards(path).some((name) => this.#whole.has(name));
  }

  /** The index of the step that owns a field most closely, or else of the first that owns a part of it, or -1. */
  indexOf(path: readonly Key[]): number {
    const owned = namesOutwards(path).find((name) => this.#whole.has(name));
    return (owned === undefined ? this.#part.get(path.join('.')) : this.#whole.get(owned)) ?? -1;
  }
}
