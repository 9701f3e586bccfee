import type { Key } from '@polyvalid/core/internal';
import type { FieldErrors } from 'react-hook-form';
import type { FieldNode, Row } from './field-tree.js';
import { awaitsValues, type FormParts } from './form-parts.js';
import type { FormResult } from './form-result.js';
import type { FieldAddress, Query } from './rules-cache.js';

/** A form as it is now, for selectors. Nothing can be changed through it. */
export class StoreState {
  readonly #parts: FormParts;

  constructor(parts: FormParts) {
    this.#parts = parts;
  }

  /** Goes up with every change. */
  get version(): number {
    return this.#parts.subscribers.version;
  }

  /** Goes up when an error, a warning, a pending check or what the rules say of a field may have changed. */
  get statusVersion(): number {
    return this.#parts.subscribers.statusVersion;
  }

  /** How often the form has been reset. */
  get resets(): number {
    return this.#parts.resets;
  }

  /** How many of those resets replaced the values. */
  get loads(): number {
    return this.#parts.loads;
  }

  /** How many resets came from the `values` prop or from async `defaultValues`, and not from a call of `reset`. */
  get propResets(): number {
    return this.#parts.resets - this.#parts.resetCalls;
  }

  /** How often the user or the app has changed a field. An input that makes its blank does not count. */
  get edits(): number {
    return this.#parts.edits;
  }

  /** Whether async `defaultValues` have yet to arrive. */
  get isLoading(): boolean {
    return awaitsValues(this.#parts);
  }

  /** The form's `disabled` prop. */
  get disabled(): boolean | undefined {
    return this.#parts.control.options.disabled;
  }

  /** The locale that entered text is in. */
  get localeTag(): string {
    return this.#parts.locale.tag;
  }

  /** The errors that are showing. */
  get errors(): FieldErrors {
    return this.#parts.control.state.errors;
  }

  get result(): FormResult {
    return this.#parts.validation.latest;
  }

  get isResultCurrent(): boolean {
    return this.#parts.validation.isCurrent;
  }

  /** Whether the checks that are held back will start once typing pauses. */
  get isAsking(): boolean {
    return this.#parts.validation.isAsking;
  }

  /** As `result`, but never behind the values, as that is in a first render. It may cost a validation. */
  currentResult(): FormResult {
    return this.#parts.validation.current();
  }

  /** What the form would hand on for these values, whether or not they are valid. */
  outputFor(values: unknown): unknown {
    return this.#parts.validation.peek(values).output;
  }

  valueAt(path: readonly Key[]): unknown {
    return this.#parts.values.at(path);
  }

  nodeAt(path: readonly Key[]): FieldNode {
    return this.#parts.values.tree.at(path);
  }

  rowsAt(path: readonly Key[]): readonly Row[] {
    return this.#parts.values.tree.rowsAt(path, this.valueAt(path));
  }

  /** Whether a field has been validated, by its mode, a `trigger` or a submit. */
  isChecked(path: readonly Key[]): boolean {
    return this.#parts.history.isChecked(path);
  }

  /** What the validator says about a field. It is not asked while the form is loading. */
  query<Result>(query: Query<Result>, field: FieldAddress): Result | undefined {
    return this.isLoading ? undefined : this.#parts.rules.get(query, field);
  }
}
