import type { FieldNode } from '../../store/field-tree.js';
import type { FormScope } from '../scope.js';
import { useSelector } from '../use-selector.js';
import { selectFieldState, type FieldState } from './field-state.js';

interface InputState extends FieldState {
  node: FieldNode;
  isFormDisabled: boolean | undefined;
}

/** What the hook of an input renders from. */
export function useFieldState(field: FormScope): InputState {
  const { store, path } = field;
  const node = store.state.nodeAt(path);
  // Once rows have moved, the name is another field's and a render is due. Asking its rules first would double the work.
  return useSelector(store, path, (form) =>
    form.nodeAt(path) === node
      ? { ...selectFieldState(form, field), node, isFormDisabled: form.disabled }
      : undefined,
  )!;
}
