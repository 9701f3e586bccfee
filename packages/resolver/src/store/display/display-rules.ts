// react-hook-form shows the errors of the fields that it validates. These rules decide about all the others.
import type { Mode } from 'react-hook-form';

/** What the rules need to know about the form. */
export interface FormFacts {
  mode: Mode;
  reValidateMode: Mode;
  isSubmitted: boolean;
  /** Whether a submit's handler is running, and not the user. What it does to the values must not make the submit look failed. */
  isSending: boolean;
  delaysErrors: boolean;
  /** Whether the locale, the context or the like is new. */
  hasNewSettings: boolean;
}

/** What has happened to a field. */
export interface History {
  isChecked: boolean;
  isTouched: boolean;
  /** Who made the latest change to the form, if that was to this field. */
  changedBy: 'user' | 'app' | undefined;
  isAtDefault: boolean;
  /** Whether it was reset or unregistered since the user last acted. Its value may take some renders to settle. */
  wasReset: boolean;
}

/** How a field that failed the last result stood. One whose error is `'owed'` is due to show it. */
export type Standing = 'quiet' | 'shown' | 'owed';

/** What the rules need to know about a field whose error is not what it should be. */
export interface FieldFacts {
  /** Where the error on show came from. */
  shown: 'validator' | 'server' | 'app' | undefined;
  /** Where the error that should show comes from. */
  wanted: 'validator' | 'server' | undefined;
  /** Undefined if it passed the last result. */
  before: Standing | undefined;
  /** Whether an async check on it has yet to answer. */
  isPending: boolean;
  /** Most decisions need none, and it takes some looking up. */
  history: () => History;
}

export type Decision = 'show' | 'hide' | 'leave';

/** The mode in force now. */
export function modeNow({ mode, reValidateMode, isSubmitted }: FormFacts): Mode {
  return isSubmitted && mode !== 'all' ? reValidateMode : mode;
}

/** Whether the app asked for no validation between one submit and the next. */
function isFrozen(form: FormFacts): boolean {
  return form.isSubmitted && modeNow(form) === 'onSubmit';
}

/** Whether a field's error follows the result. */
export function follows(field: History, form: FormFacts): boolean {
  return field.isChecked || (field.isTouched && modeNow(form) !== 'onSubmit');
}

/** Whether a field may get an error now, or has to wait for a blur or a submit. */
export function mayGainError(field: History, form: FormFacts): boolean {
  if (!follows(field, form) || isFrozen(form) || form.isSending || field.wasReset) return false;
  // Putting the default back is how apps, and `resetField`, empty a field.
  if (field.changedBy === 'app') return !field.isAtDefault;
  return !(field.changedBy === 'user' && modeNow(form) === 'onBlur');
}

export function decide({ shown, wanted, before, isPending, history }: FieldFacts, form: FormFacts): Decision {
  if (wanted === 'server') return 'show';
  if (shown === 'server') return 'hide';
  if (shown === 'app') return 'leave';
  // Only a field that has just begun to fail gains an error. So one that the app has cleared stays away.
  if (!shown && before) return before === 'owed' ? 'show' : 'leave';

  const field = history();
  // react-hook-form has a timer running for the changed field's error.
  const isDelayed = form.delaysErrors && !!field.changedBy;
  if (!shown) return mayGainError(field, form) && !isDelayed ? 'show' : 'leave';
  if (isFrozen(form)) return wanted && form.hasNewSettings ? 'show' : 'leave';
  if (wanted) return isDelayed ? 'leave' : 'show';
  // An error stays until its check answers again, unless it is about a value that has been replaced.
  return isPending && !field.changedBy ? 'leave' : 'hide';
}
