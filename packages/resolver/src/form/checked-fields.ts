import { isBlank, isWithin, parsePath, type Key } from '@polyvalid/core/internal';
import { isPlain, memberAt } from '../values/member.js';
import { anchorOf } from './row-anchor.js';

/** The fields that have been checked, whose errors are from then on kept up to date. Marks move with their rows. */
export class CheckedFields {
  readonly #byRow = new WeakMap<object, Set<string>>();

  has(values: unknown, path: readonly Key[]): boolean {
    const anchor = anchorOf(values, path);
    return !!this.#byRow.get(anchor.row ?? this)?.has(anchor.path.join('.'));
  }

  add(values: unknown, path: readonly Key[]): void {
    const anchor = anchorOf(values, path);
    const row = anchor.row ?? this;
    this.#byRow.set(row, (this.#byRow.get(row) ?? new Set<string>()).add(anchor.path.join('.')));
  }

  /** Unmarks a field and everything in it. */
  remove(values: unknown, path: readonly Key[]): void {
    const anchor = anchorOf(values, path);
    const marks = this.#byRow.get(anchor.row ?? this) ?? new Set<string>();
    for (const mark of marks) if (isWithin(anchor.path, parsePath(mark))) marks.delete(mark);
  }

  /** Also marks what is filled in under `path`. A blank there may belong to a variant that is not showing. */
  addFilled(values: unknown, path: readonly Key[]): void {
    this.add(values, path);
    const holder = memberAt(values, path);
    if (!isPlain(holder)) return;
    for (const [key, value] of Object.entries(holder)) {
      if (!isBlank(value)) this.addFilled(values, [...path, key]);
    }
  }
}
