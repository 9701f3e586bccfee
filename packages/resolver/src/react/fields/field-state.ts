import type { FieldAddress } from '../../store/rules-cache.js';
import { selectError, selectIsChecking, selectRules, selectWarning } from '../../store/selectors.js';
import type { StoreState } from '../../store/store-state.js';

/** What there is to say about a field. */
export interface FieldState {
  /** The field's name in react-hook-form. */
  name: string;
  /** The message of the error that is showing. */
  error: string | undefined;
  /** The message of its first warning or info. */
  warning: string | undefined;
  /** Whether the validator requires it, given the form's other values. */
  isRequired: boolean;
  /** Whether it exists at all: false while a `relevantWhen` on it or around it does not hold. */
  isRelevant: boolean;
  /** Whether an async check on it has yet to answer. */
  isChecking: boolean;
}

/** Props for the elements around an input, tied to it by ids that no other field has. */
export interface FieldParts {
  /** For the `<label>`. */
  label: { id: string; htmlFor: string };
  /** For the element that shows the error, a warning or a hint. Keep it on the page while it is empty. */
  note: { id: string; 'aria-live': 'polite' };
  /** For a `<fieldset>` around several inputs, in place of the label. */
  group: { 'aria-describedby': string };
}

/** The props that tie an input to its label and its note, and tell its state. */
export interface InputAria {
  id: string;
  'aria-describedby': string;
  'aria-invalid': boolean;
  'aria-required': boolean;
}

export function selectFieldState(state: StoreState, field: FieldAddress): FieldState {
  const { name, path } = field;
  const { isRequired, isRelevant } = selectRules(state, field);
  return {
    name,
    error: selectError(state, path),
    warning: selectWarning(state, path),
    isRequired,
    isRelevant,
    isChecking: selectIsChecking(state, path),
  };
}

/** As with `register`, there is a `disabled` prop only if the field or its form was given one. */
export function disabledProp(own: boolean | undefined, form: boolean | undefined): { disabled?: boolean } {
  return own === undefined && form === undefined ? {} : { disabled: !!(own || form) };
}

export function partsOf(id: string): FieldParts {
  const noteId = `${id}-note`;
  return {
    label: { id: `${id}-label`, htmlFor: id },
    note: { id: noteId, 'aria-live': 'polite' },
    group: { 'aria-describedby': noteId },
  };
}

export function ariaOf(
  id: string,
  { error, isRequired }: Pick<FieldState, 'error' | 'isRequired'>,
): InputAria {
  return { id, ...partsOf(id).group, 'aria-invalid': error !== undefined, 'aria-required': isRequired };
}
