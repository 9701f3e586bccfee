'use client';

import * as React from 'react';
import { listActions, type ListActions } from '../../binding/list-actions.js';
import { ListBinding } from '../../binding/list-binding.js';
import { selectError, selectWarning } from '../../store/selectors.js';
import { opened, type Scope } from '../scope.js';
import { useCommitEffect, useSelector } from '../use-selector.js';
import { partsOf, type FieldParts, type FieldState } from './field-state.js';

/** One row of a list. */
export interface ListRow<Item> {
  /** For React. It moves with the row. */
  key: string;
  scope: Scope<Item>;
}

/** What `useList` gives. */
export interface UseListReturn<Item>
  extends
    ListActions<Item>,
    Pick<FieldState, 'name' | 'error' | 'warning'>,
    Pick<FieldParts, 'note' | 'group'> {
  /** One for each item, with a `key` for React and a `scope` for its fields. */
  rows: ListRow<Item>[];
}

/**
 * The rows of a list, each with its scope, and the list's own error. Items may be objects, text or numbers.
 *
 * @example useList(scope).rows.map((row) => <Guest key={row.key} scope={row.scope} />)
 */
export function useList<Item>(scope: Scope<readonly Item[] | null | undefined>): UseListReturn<Item> {
  const field = opened(scope);
  const { store, name, path } = field;
  const { note, group } = partsOf(React.useId());
  const { node, keys, ...state } = useSelector(store, path, (form) => ({
    node: form.nodeAt(path),
    keys: form.rowsAt(path),
    error: selectError(form, path),
    warning: selectWarning(form, path),
  }));
  const binding = React.useMemo(() => new ListBinding(store, node), [store, node]);
  useCommitEffect(() => binding.join(note.id), [binding, name, note.id]);
  React.useEffect(() => binding.noteRendered(), [binding, keys]);

  const actions = React.useMemo(() => listActions(binding), [binding]);
  const rows = React.useMemo(
    () => keys.map(({ key, index }) => ({ key, scope: field.at(index) as unknown as Scope<Item> })),
    [keys, field],
  );
  return { ...actions, ...state, name, note, group, rows };
}
