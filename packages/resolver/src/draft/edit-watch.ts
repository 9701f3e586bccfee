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

/** Whether each part of a value is that of one or the other. */
function isMixOf(value: unknown, one: unknown, other: unknown): boolean {
  if (isEqual(value, one) || isEqual(value, other)) return true;
  if (!isPlain(value)) return false;
  return Object.keys(value).every((key) => isMixOf(value[key], member(one, key), member(other, key)));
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

  /** The whole form was given other values, as an edit. */
  noteEdit(): void {
    this.#edits = -1;
  }

  /** A record was loaded beneath the edits, as under `keepDirtyValues`. That is no edit, but an earlier one still counts. */
  noteLoad(): void {
    const { values, defaultValues } = this.#store.values.control;
    if (isMixOf(values, this.#values, defaultValues)) this.startFromNow();
    else this.noteEdit();
  }

  get isEdited(): boolean {
    const { state, values } = this.#store;
    if (state.edits !== this.#edits) return !isEqual(this.#values, values.control.values);
    // Under `shouldUnregister`, a value also leaves with its input.
    if (state.localeTag !== this.#localeTag || values.control.options.shouldUnregister) return false;
    return !isKept(this.#values, values.control.values);
  }
}
