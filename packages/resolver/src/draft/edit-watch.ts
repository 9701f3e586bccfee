import { isPlain } from '@polyvalid/core/internal';
import type { FormStore } from '../store/form-store.js';
import { isEqual, member } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';

/** Whether all that was there is unchanged. Inputs that mount add their blanks, which is no edit. */
function isKept(before: unknown, now: unknown): boolean {
  if (before === undefined) return true;
  if (!isPlain(before) || !isPlain(now)) return isEqual(before, now);
  if (Array.isArray(before) && before.length !== now.length) return false;
  return Object.keys(before).every((key) => isKept(before[key], member(now, key)));
}

/** Tells whether a form has been edited since a moment. A mounting input and a change of locale do not edit it. */
export class EditWatch {
  readonly #store: FormStore;
  #values: unknown;
  #edits = 0;
  #localeTag = '';

  constructor(store: FormStore) {
    this.#store = store;
  }

  startFromNow(): void {
    const { state, values } = this.#store;
    this.#values = snapshot(values.control.values);
    this.#edits = state.edits;
    this.#localeTag = state.localeTag;
  }

  get isEdited(): boolean {
    const { state, values } = this.#store;
    if (state.edits !== this.#edits) return !isEqual(this.#values, values.control.values);
    // Under `shouldUnregister`, a value also leaves with its input.
    if (state.localeTag !== this.#localeTag || values.control.options.shouldUnregister) return false;
    return !isKept(this.#values, values.control.values);
  }
}
