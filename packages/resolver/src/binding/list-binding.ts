import { isPlain, type Key } from '@polyvalid/core/internal';
import type { FieldArrayMethodProps } from 'react-hook-form';
import { registerList } from '../rhf/registration.js';
import { moveRowState, setMovingRows } from '../rhf/row-state.js';
import { updateDirty } from '../rhf/write-value.js';
import type { FieldNode } from '../store/field-tree.js';
import { firstInputWithin, focusOn } from '../store/focus-error.js';
import type { FormStore } from '../store/form-store.js';
import { memberAt, parseName } from '../values/member.js';

/** A row of a list that is being arranged. One with no `from` is new, and one with an `item` is given that. */
export interface PlannedRow {
  from?: number;
  item?: unknown;
}

/** By form, the lists that have an action to render. */
const moving = new WeakMap<FormStore, Set<ListBinding>>();

/** Ties one `useList` to its list. It keeps no rows: they are the form's values. */
export class ListBinding {
  readonly #store: FormStore;
  readonly #node: FieldNode;
  #isJoined = false;
  #hasJoined = false;
  #focus: (() => Key[] | undefined) | undefined;

  constructor(store: FormStore, node: FieldNode) {
    this.#store = store;
    this.#node = node;
  }

  /** Call it for each name that the list has. Returns the function to call when that name ends. */
  join(noteId: string): () => void {
    const { values, state } = this.#store;
    const path = values.tree.pathOf(this.#node);
    if (!path) return () => {};
    const { control } = values;
    const name = path.join('.');
    const notes = control.lists.get(name) ?? new Set();
    control.lists.set(name, notes.add(noteId));
    let { resets } = state;
    const register = (): void => {
      resets = state.resets;
      registerList(control, name);
    };
    register();
    if (!this.#hasJoined) {
      this.#admitDefaultRows(path);
      values.makeBlank(path, []);
    }
    this.#isJoined = this.#hasJoined = true;
    const stop = this.#store.subscribe(path, () => {
      if (resets === state.resets) return;
      register();
      if (memberAt(control.values, path) === undefined) this.#admitDefaultRows(path);
    });
    return () => {
      stop();
      this.#isJoined = false;
      notes.delete(noteId);
      if (!notes.size) control.lists.delete(name);
      // It joins again at once if only its name has changed.
      queueMicrotask(() => this.#isJoined || this.#leave());
    };
  }

  /** Changes the rows. `arrange` is given those that the list has, and returns those that it is to have, if others. */
  change(
    arrange: (rows: PlannedRow[], items: readonly unknown[]) => PlannedRow[] | undefined,
    focus?: FieldArrayMethodProps,
  ): void {
    const { values } = this.#store;
    const { tree, control } = values;
    values.collect();
    const path = tree.pathOf(this.#node);
    if (!path) return;
    const held = values.at(path);
    const before: unknown[] = Array.isArray(held) ? held : [];
    const rows = arrange(
      tree.rowsAt(path, held).map(({ index }) => ({ from: index })),
      before,
    );
    if (!rows) return;
    const keptOrder = rows.map((row) => ('item' in row ? undefined : row.from));

    tree.moveRows(
      this.#node,
      rows.map(({ from }) => from),
    );
    moveRowState(control, path, keptOrder);
    if (this.#isJoined) this.#beginMoving();
    registerList(control, path.join('.'));
    values.write(
      path,
      rows.map((row) => ('item' in row ? row.item : before[row.from!])),
    );
    const written = tree.follow(path, 'copies');
    rows.forEach(
      (row, index) => 'item' in row && row.from !== undefined && tree.renewRow(tree.at([...path, index])),
    );
    if (focus && focus.shouldFocus !== false) {
      this.#focus = this.#focusFor(path, rows, focus);
      control.wantsRowFocus = true;
    }

    const { errors, touchedFields } = control.state;
    control.notify({ name: path.join('.'), errors: { ...errors }, touchedFields });
    updateDirty(control, path);
    const indexes = Array.from({ length: Math.max(before.length, rows.length) }, (_, index) => index);
    const changed = indexes.filter((index) => keptOrder[index] !== index).map((index) => [...path, index]);
    values.tell({
      kind: 'rowsMoved',
      path,
      changed: changed.length && before === held ? changed : [[...written]],
    });
  }

  /** Call it once the rows have rendered. */
  noteRendered(): void {
    const { values } = this.#store;
    const lists = moving.get(this.#store);
    if (!lists?.delete(this)) return;
    const path = this.#focus?.();
    this.#focus = undefined;
    if (!lists.size) {
      setMovingRows(values.control, false);
      values.tell({ kind: 'listRendered', path: [] });
    }
    if (path && values.control.wantsRowFocus) focusOn(firstInputWithin(values.control, path));
  }

  #beginMoving(): void {
    moving.set(this.#store, (moving.get(this.#store) ?? new Set()).add(this));
    setMovingRows(this.#store.values.control, true);
  }

  /** By default, the first new row takes the focus. */
  #focusFor(
    path: Key[],
    rows: PlannedRow[],
    { focusIndex, focusName }: FieldArrayMethodProps,
  ): () => Key[] | undefined {
    const { tree } = this.#store.values;
    const index = focusIndex ?? rows.findIndex(({ from }) => from === undefined);
    const node = focusName ? tree.at(parseName(focusName)) : index >= 0 && tree.at([...path, index]);
    return () => (node ? tree.pathOf(node) : undefined);
  }

  /** Under `shouldUnregister`, each default row comes in empty, and its members come with their inputs. */
  #admitDefaultRows(path: Key[]): void {
    const { values } = this.#store;
    const rows = values.awaitedDefault(path);
    if (!Array.isArray(rows)) return;
    values.admitDefault(path, []);
    rows.forEach((row, index) =>
      values.admitDefault([...path, index], isPlain(row) && !Array.isArray(row) ? {} : row),
    );
  }

  #leave(): void {
    const { values } = this.#store;
    this.noteRendered();
    const path = values.tree.pathOf(this.#node);
    if (path && values.control.options.shouldUnregister && !values.control.lists.has(path.join('.')))
      values.unregister(path);
  }
}
