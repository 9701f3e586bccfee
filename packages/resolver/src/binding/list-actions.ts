import type { Entered } from '@polyvalid/core';
import type { FieldArrayMethodProps } from 'react-hook-form';
import type { ListBinding, Slot } from './list-binding.js';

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

const slotsFor = (items: unknown): Slot[] =>
  (Array.isArray(items) ? items : [items]).map((item) => ({ item }));

/** An index past the end names no row, and an action on it does nothing. `useFieldArray` would make a row up. */
export function listActions(list: ListBinding): ListActions<unknown> {
  const insert: ListActions<unknown>['insert'] = (index, items, options = {}) =>
    list.change((slots) => [...slots.slice(0, index), ...slotsFor(items), ...slots.slice(index)], options);
  return {
    insert,
    append: (items, options) => insert(Infinity, items, options),
    prepend: (items, options) => insert(0, items, options),
    duplicate: (index, options = {}) =>
      list.change(
        (slots, items) =>
          slots[index] &&
          slots.flatMap((slot, i) => (i === index ? [slot, { item: items[slot.from!] }] : [slot])),
        options,
      ),
    remove: (index) =>
      list.change((slots) => {
        const removed = new Set(index === undefined ? slots : [index].flat().map((i) => slots.at(i)));
        const kept = slots.filter((slot) => !removed.has(slot));
        return kept.length < slots.length ? kept : undefined;
      }),
    swap: (a, b) =>
      list.change((slots) => {
        if (!slots[a] || !slots[b]) return undefined;
        [slots[a], slots[b]] = [slots[b], slots[a]];
        return slots;
      }),
    move: (from, to) =>
      list.change((slots) => {
        if (!slots.at(from)) return undefined;
        slots.splice(to, 0, ...slots.splice(from, 1));
        return slots;
      }),
    update: (index, item) =>
      list.change((slots) => {
        if (index < 0 || index > slots.length) return undefined;
        slots[index] = { ...slots[index], item };
        return slots;
      }),
    replace: (items) => list.change(() => slotsFor(items)),
  };
}
