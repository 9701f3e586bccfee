import type { UseFormProps } from 'react-hook-form';
import type { FormControl } from '../rhf/form-control.js';
import type { LocateOptions } from '../server/locate-messages.js';
import type { FormFacts } from './display/display-rules.js';
import type { ErrorDisplay } from './display/error-display.js';
import type { FieldHistory } from './display/field-history.js';
import type { EnteredLocale } from './entered-locale.js';
import type { FormValues } from './form-values.js';
import type { LiveValidation, ValidationProps } from './live-validation.js';
import type { RulesCache } from './rules-cache.js';
import type { ServerErrors } from './server-errors.js';
import type { Subscribers } from './subscribers.js';

export interface StoreProps
  extends ValidationProps, LocateOptions, Omit<UseFormProps, 'resolver' | 'context'> {
  onCheckError?: ((error: unknown) => void) | undefined;
  serverErrors?: unknown;
}

/** A store's private state. Only the files that make up the store see it. */
export interface FormParts {
  readonly control: FormControl;
  readonly values: FormValues;
  readonly locale: EnteredLocale;
  readonly rules: RulesCache;
  readonly validation: LiveValidation;
  readonly history: FieldHistory;
  readonly display: ErrorDisplay;
  readonly server: ServerErrors;
  readonly subscribers: Subscribers;
  props: StoreProps;
  /** How often the form has been reset, and how many of those resets replaced its values. */
  resets: number;
  loads: number;
  /** How many resets were calls of `reset`. The others came from `values` or from async `defaultValues`. */
  resetCalls: number;
  /** How often the user or the app has changed a field that it named. */
  edits: number;
  /** How many submits and `trigger` calls are waiting for a check. */
  waitingActions: number;
  /** Whether the locale, the context or the like has changed since the errors were last updated. */
  hasNewSettings: boolean;
  /** Whether a reset asked to keep `isValid`, and the user has done nothing since. */
  keepsIsValid: boolean;
}

/** Whether async `defaultValues` have yet to arrive. Callbacks would be given values that do not fit their type. */
export function awaitsValues({ control, resets }: FormParts): boolean {
  return control.state.isLoading && !resets;
}

export function factsOf({ control, history, waitingActions, hasNewSettings }: FormParts): FormFacts {
  const { mode = 'onSubmit', reValidateMode = 'onChange', delayError } = control.options;
  const { isSubmitted, isSubmitting } = control.state;
  const isSending = isSubmitting && !waitingActions && !history.isUserEditing;
  return { mode, reValidateMode, isSubmitted, isSending, delaysErrors: !!delayError, hasNewSettings };
}
