'use client';

import * as React from 'react';
import * as HookForm from 'react-hook-form';
import { errorOf, partsOf, type FieldParts, type FieldState } from './field-state.js';
import { opened, type Scope } from '../scope.js';
import { useFormAnswer } from './use-form-answer.js';

/** One row of a list. */
export interface ListRow<Item> {
  /** For React. It moves with the row. */
  key: string;
  scope: Scope<Item>;
}

/** What `useList` gives. The actions are those of `useFieldArray`. */
export interface UseListReturn<Item>
  extends Pick<FieldState, 'name' | 'error' | 'warning'>, Pick<FieldParts, 'note' | 'group'> {
  rows: ListRow<Item>[];
  append: (rows: Item | Item[], options?: HookForm.FieldArrayMethodProps) => void;
  prepend: (rows: Item | Item[], options?: HookForm.FieldArrayMethodProps) => void;
  insert: (index: number, rows: Item | Item[], options?: HookForm.FieldArrayMethodProps) => void;
  /** With no index, it removes every row. */
  remove: (index?: number | number[]) => void;
  swap: (a: number, b: number) => void;
  move: (from: number, to: number) => void;
  update: (index: number, row: Item) => void;
  replace: (rows: Item[]) => void;
}

/**
 * The rows of a list of objects, each with its scope, and the list's own error.
 *
 * @example useList(scope).rows.map((row) => <Guest key={row.key} scope={row.scope} />)
 */
export function useList<Item extends object>(
  scope: Scope<readonly Item[] | null | undefined>,
): UseListReturn<Item> {
  const place = opened(scope);
  const { store, name, path } = place;
  const { note, group } = partsOf(React.useId());
  // react-hook-form 8 has no other name for it.
  const { fields, ...actions } = HookForm.useFieldArray({
    control: store.form.control,
    name,
    keyName: 'key',
  });
  const state = useFormAnswer(store, 'notes', () => ({
    error: errorOf(place),
    warning: store.verdict.latest.warningAt(path)?.message,
  }));
  const rows = React.useMemo(
    () => fields.map(({ key }, index) => ({ key, scope: place.at(index) as unknown as Scope<Item> })),
    [fields, place],
  );
  return { ...actions, ...state, name, note, group, rows };
}
