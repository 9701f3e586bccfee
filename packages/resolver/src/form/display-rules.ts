// react-hook-form shows the errors of the fields that it validates. These rules decide about all the others.
import type { Mode } from 'react-hook-form';

/** What the rules need to know about the form. */
export interface FormFacts {
  mode: Mode;
  reValidateMode: Mode;
  isSubmitted: boolean;
  /** Whether a submit's handler is running. What that does to the values must not make the submit look failed. */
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
  /** Whether it was reset or unregistered since the last verdict. An error on it was kept on purpose. */
  wasReset: boolean;
}

/** What the rules need to know about a field whose error is not what the latest verdict says. */
export interface FieldFacts extends History {
  isShown: boolean;
  isFailing: boolean;
  /** Whether it passed the verdict before. An error that the app has cleared is not new, and so stays away. */
  hasJustFailed: boolean;
  /** Whether an async check on it has yet to answer. */
  isPending: boolean;
}

/** With `'handOver'`, the error stays and becomes the app's. */
export type Decision = 'show' | 'hide' | 'leave' | 'handOver';

/** The mode in force now. */
export function modeNow({ mode, reValidateMode, isSubmitted }: FormFacts): Mode {
  return isSubmitted && mode !== 'all' ? reValidateMode : mode;
}

/** Whether the app asked for no validation between one submit and the next. */
function isFrozen(form: FormFacts): boolean {
  return form.isSubmitted && modeNow(form) === 'onSubmit';
}

/** Whether a field's error follows the verdict. */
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

export function decide(field: FieldFacts, form: FormFacts): Decision {
  // react-hook-form has a timer running for the changed field's error.
  const isDelayed = form.delaysErrors && !!field.changedBy;
  if (!field.isShown)
    return field.hasJustFailed && mayGainError(field, form) && !isDelayed ? 'show' : 'leave';
  if (field.wasReset) return 'handOver';
  if (isFrozen(form)) return form.hasNewSettings && field.isFailing ? 'show' : 'leave';
  if (field.isFailing) return isDelayed ? 'leave' : 'show';
  // An error stays until its check answers again, unless it is about a value that has been replaced.
  return field.isPending && !field.changedBy ? 'leave' : 'hide';
}
