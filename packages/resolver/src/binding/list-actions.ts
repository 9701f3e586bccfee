import type { Entered } from '@polyvalid/core';
import type { FieldArrayMethodProps } from 'react-hook-form';
import type { ListBinding, PlannedRow } from './list-binding.js';

type Rows<Item> = Item | Entered<Item> | (Item | Entered<Item>)[];

/** The actions of `useFieldArray`, and `duplicate`. */
export interface ListActions<Item> {
  /** Adds one row or several at the end. */
  append: (rows: Rows<Item>, options?: FieldArrayMethodProps) => void;
  /** Adds one row or several at the start. */
  prepend: (rows: Rows<Item>, options?: FieldArrayMethodProps) => void;
  /** Adds one row or several before the row at `index`. */
  insert: (index: number, rows: Rows<Item>, options?: FieldArrayMethodProps) => void;
  /** Inserts a deep copy of a row after it. */
  duplicate: (index: number, options?: FieldArrayMethodProps) => void;
  /** With no index, it removes every row. */
  remove: (index?: number | number[]) => void;
  /** Exchanges two rows, with their errors. */
  swap: (a: number, b: number) => void;
  /** Moves a row, with its errors. */
  move: (from: number, to: number) => void;
  /** Replaces one row's value. */
  update: (index: number, row: Item | Entered<Item>) => void;
  /** Replaces every row. */
  replace: (rows: (Item | Entered<Item>)[]) => void;
}

const newRows = (items: unknown): PlannedRow[] =>
  (Array.isArray(items) ? items : [items]).map((item) => ({ item }));

/** An index past the end names no row, and an action on it does nothing. `useFieldArray` would make a row up. */
export function listActions(list: ListBinding): ListActions<unknown> {
  const insert: ListActions<unknown>['insert'] = (index, items, options = {}) =>
    list.change((rows) => [...rows.slice(0, index), ...newRows(items), ...rows.slice(index)], options);
  return {
    insert,
    append: (items, options) => insert(Infinity, items, options),
    prepend: (items, options) => insert(0, items, options),
    duplicate: (index, options = {}) =>
      list.change(
        (rows, items) =>
          rows[index] && rows.flatMap((row, i) => (i === index ? [row, { item: items[row.from!] }] : [row])),
        options,
      ),
    remove: (index) =>
      list.change((rows) => {
        const removed = new Set(index === undefined ? rows : [index].flat().map((i) => rows.at(i)));
        const kept = rows.filter((row) => !removed.has(row));
        return kept.length < rows.length ? kept : undefined;
      }),
    swap: (a, b) =>
      list.change((rows) => {
        if (!rows[a] || !rows[b]) return undefined;
        [rows[a], rows[b]] = [rows[b], rows[a]];
        return rows;
      }),
    move: (from, to) =>
      list.change((rows) => {
        if (!rows.at(from)) return undefined;
        rows.splice(to, 0, ...rows.splice(from, 1));
        return rows;
      }),
    update: (index, item) =>
      list.change((rows) => {
        if (index < 0 || index > rows.length) return undefined;
        rows[index] = { ...rows[index], item };
        return rows;
      }),
    replace: (items) => list.change(() => newRows(items)),
  };
}
