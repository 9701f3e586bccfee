import { PathSet, type Key } from '@polyvalid/core/internal';
import { asInput } from '../../rhf/registered-input.js';
import { isEqual, memberAt } from '../../values/member.js';
import type { History } from './display-rules.js';
import type { FormControl } from '../../rhf/form-control.js';
import type { FieldNode, FieldTree } from '../field-tree.js';

const isFilled = (value: unknown): boolean => value != null && value !== '' && !Number.isNaN(value);

/** What react-hook-form does not record: which fields have been checked, and which have just changed. */
export class FieldHistory {
  readonly #control: FormControl;
  readonly #tree: FieldTree;
  #checked = new WeakSet<FieldNode>();
  /** Fields of new rows, in positions that were touched while another row stood there. */
  #touchedBefore = new WeakSet<FieldNode>();
  #changes = { user: new PathSet(), app: new PathSet() };
  #areChangesShown = false;
  #resets = new PathSet();

  constructor(control: FormControl, tree: FieldTree) {
    this.#control = control;
    this.#tree = tree;
  }

  /** Whether the latest change was the user's. */
  get isUserEditing(): boolean {
    return this.#changes.user.hasWithin([]);
  }

  of(path: readonly Key[]): History {
    const control = this.#control;
    const input = control.inputAround(path);
    const field = input?.path ?? path;
    const value = memberAt(control.values, path);
    // A field that was unregistered has no input on which to fix an error.
    const isThere = !!input || value !== undefined;
    const changedBy = (['user', 'app'] as const).find((who) => this.#changes[who].hasAround(path));
    return {
      isChecked: isThere && (this.isChecked(path) || this.isChecked(field)),
      isTouched: isThere && control.isTouched(field) && !this.#touchedBefore.has(this.#tree.at(field)),
      changedBy,
      isAtDefault: changedBy === 'app' && isEqual(value, memberAt(control.defaultValues, path)),
      wasReset: this.#resets.hasAround(path),
    };
  }

  isChecked(path: readonly Key[]): boolean {
    return this.#checked.has(this.#tree.at(path));
  }

  markChecked(node: FieldNode): void {
    this.#checked.add(node);
  }

  /** Also marks what is under the path, except blanks with no input: those may belong to a variant that is not showing. */
  markCheckedWithin(path: readonly Key[]): void {
    this.markChecked(this.#tree.at(path));
    this.#tree.walk(path, this.#control.fields, (node, value, field) => {
      if (isFilled(value) || asInput(field)?.mount) this.#checked.add(node);
    });
  }

  /** react-hook-form keeps a list's touched marks by position, also past its end, where a new row finds them. */
  noteNewRow(path: readonly Key[]): void {
    this.#tree.walk(
      path,
      this.#control.state.touchedFields,
      (node, _, mark) => mark && this.#touchedBefore.add(node),
    );
  }

  /** Changes count as the latest until they have been shown and another one comes. */
  noteChange(by: 'user' | 'app', path: readonly Key[]): void {
    if (this.#areChangesShown) this.#forgetChanges();
    this.#changes[by].add(path);
    if (by === 'user') this.#resets = new PathSet();
  }

  /** A submit, a `trigger`, a list action or a new setting leaves no change or reset as the latest event. */
  noteOtherEvent(): void {
    this.#forgetChanges();
    this.#resets = new PathSet();
  }

  /** Makes the fields at or under a path as quiet as they were at first. */
  noteReset(path: readonly Key[]): void {
    this.#forgetChanges();
    this.#resets.add(path);
    if (path.length) this.#tree.walk(path, undefined, (node) => this.#checked.delete(node));
    else [this.#checked, this.#touchedBefore] = [new WeakSet(), new WeakSet()];
  }

  /** The errors on show have been brought in line with all that is noted so far. */
  noteShown(): void {
    this.#areChangesShown = true;
  }

  #forgetChanges(): void {
    this.#changes = { user: new PathSet(), app: new PathSet() };
    this.#areChangesShown = false;
  }
}
