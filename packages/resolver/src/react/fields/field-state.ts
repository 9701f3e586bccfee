import { ownError } from '../../errors/error-slots.js';
import { memberAt } from '../../values/member.js';
import type { FormScope } from '../scope.js';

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

/** An error that the app set with no message is still an error, and so gives `''`. */
export function errorOf({ store, path }: FormScope): string | undefined {
  const error = ownError(memberAt(store.control.state.errors, path));
  return error && (error.message ?? '');
}

/** A reset makes react-hook-form forget its inputs, so their number is part of what a field renders for. */
export function stateOf(scope: FormScope): FieldState & { resets: number } {
  const { store, name, path } = scope;
  return {
    name,
    error: errorOf(scope),
    warning: store.verdict.latest.warningAt(path)?.message,
    isRequired: store.isRequired(name),
    isChecking: store.isChecking(path),
    resets: store.resets,
  };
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
