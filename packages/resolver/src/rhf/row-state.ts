import { isObject, type Key } from '@polyvalid/core/internal';
import { memberAt } from '../values/member.js';
import type { FormControl } from './form-control.js';
import { forEachInput } from './registration.js';
import { prune } from './write-value.js';

/** For each row of a list, the index that it had before. A new row has none. */
export type RowOrder = readonly (number | undefined)[];

/** In place, because a list's errors and fields have named members too. */
function reorder(rows: unknown, order: RowOrder): void {
  if (!isObject(rows)) return;
  const before = { ...rows };
  if (Array.isArray(rows)) rows.length = 0;
  else for (const key in before) if (!Number.isNaN(+key)) delete rows[key];
  order.forEach((from, to) => {
    if (from !== undefined && before[from] !== undefined) rows[to] = before[from];
  });
}

function moveInputs(control: FormControl, path: readonly Key[], order: RowOrder): void {
  const { mount, disabled } = control.inner._names;
  const rows = memberAt(control.fields, path);
  if (!isObject(rows)) return;
  const list = path.join('.');
  const forEachMoved = (visit: Parameters<typeof forEachInput>[2]): void => {
    for (const key in rows)
      if (key !== '_f' && order[+key] !== +key) forEachInput(rows[key], `${list}.${key}`, visit);
  };
  // Names that are still in use keep their turn, which is the order in which react-hook-form looks for an error.
  const unused = new Set<string>();
  forEachMoved((_, name) => {
    unused.add(name);
    disabled.delete(name);
  });
  reorder(rows, order);
  forEachMoved((input, name) => {
    input.name = name;
    unused.delete(name);
    mount.add(name);
    if (input.disabled) disabled.add(name);
  });
  for (const name of unused) mount.delete(name);
}

/** Moves each row's inputs, errors and touched marks. Rows that are new or gone leave none behind. */
export function moveRowState(control: FormControl, path: readonly Key[], order: RowOrder): void {
  moveInputs(control, path, order);
  for (const tree of [control.state.errors, control.state.touchedFields]) {
    const rows = memberAt(tree, path);
    if (!Array.isArray(rows)) continue;
    reorder(rows, order);
    if (!Object.keys(rows).length) prune(tree, path);
  }
}

/** While rows move, `shouldUnregister` does not take an input's change of name for its leaving. */
export function setMovingRows(control: FormControl, isMoving: boolean): void {
  control.inner._state.action = isMoving;
}
