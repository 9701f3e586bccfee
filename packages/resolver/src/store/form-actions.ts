import type { BaseSyntheticEvent } from 'react';
import type { FieldValues, SubmitErrorHandler, UseFormReturn } from 'react-hook-form';
import type { RuleSets } from '../resolver/request.js';
import type { LocateOptions } from '../server/locate-messages.js';
import { parseName } from '../values/member.js';
import { focusFirstError, hasBadInput, preferFirstOnPage } from './focus-error.js';
import type { FormParts } from './form-parts.js';
import type { Action, Ending, FormResolver } from './form-resolver.js';
import type { Updater } from './updater.js';

/** What one submit can choose. */
export interface SubmitOptions {
  /** The rule sets for this submit. The form keeps them until the next submit or reset. */
  ruleSets?: RuleSets;
}

/** Makes a submit handler, as `useForm`'s `handleSubmit` does, with rule sets of its own if wanted. */
export type FluentHandleSubmit<T extends FieldValues, Output = T> = <Result>(
  onValid: (values: Output, event?: BaseSyntheticEvent) => Result | Promise<Result>,
  onInvalid?: SubmitErrorHandler<T>,
  options?: SubmitOptions,
) => (event?: BaseSyntheticEvent) => Promise<Awaited<Result> | undefined>;

export interface FormActions extends Pick<UseFormReturn, 'trigger' | 'reset' | 'resetField' | 'unregister'> {
  handleSubmit: FluentHandleSubmit<FieldValues>;
  setServerErrors: (body: unknown, options?: LocateOptions) => void;
}

/** The methods of `useForm` that say more than their notices do, made to tell the store. */
export function formActions(
  form: UseFormReturn,
  parts: FormParts,
  updater: Updater,
  resolver: FormResolver,
  onRefused: () => void,
): FormActions {
  const { control, server } = parts;
  const { handleSubmit, trigger, reset, resetField, unregister } = form;
  let runningHandlers = 0;

  /** Without `onCheckError`, the exception of a check goes to whoever is waiting. */
  function rethrow(ending: Ending | undefined): void {
    if (ending?.kind === 'threw' && !parts.props.onCheckError) throw ending.error;
  }

  function noteReset(names: string[]): void {
    updater.noteReset(names.map(parseName));
    // Older versions send their notice under the name of the one before it, which may have been ours.
    control.setErrors(control.state.errors, new Set(names));
  }

  async function runHandler<Result>(handler: () => Result): Promise<Awaited<Result>> {
    runningHandlers++;
    try {
      const result = handler();
      // A handler that empties the form before it sends is still to be told what the server says.
      if (server.isSentOutdated) server.forgetSent();
      return await result;
    } finally {
      runningHandlers--;
    }
  }

  /** react-hook-form focuses nothing for a list's own error, or for those that the handler sets. */
  function focusMissedError(ending: Ending | undefined): void {
    const { shouldFocusError = true } = control.options;
    const isMissed = ending?.kind === 'failed' ? !hasBadInput(control) : server.current().length > 0;
    if (!shouldFocusError || !isMissed) return;
    const before = globalThis.document?.activeElement;
    focusFirstError(control);
    // Inputs may be disabled until the end of the submit has rendered.
    if (globalThis.document?.activeElement !== before) return;
    setTimeout(() => globalThis.document?.activeElement === before && focusFirstError(control));
  }

  return {
    handleSubmit: (onValid, onInvalid, options) => async (event) => {
      let ending: Ending | undefined;
      const action: Action = {
        kind: 'submit',
        ruleSets: options?.ruleSets,
        onEnd(end) {
          ending = end;
          if (end.kind === 'failed') preferFirstOnPage(control, end.problems);
        },
      };
      const submit = handleSubmit(
        (values) => runHandler(() => onValid(values, event)),
        onInvalid && ((errors) => (ending?.kind === 'failed' ? onInvalid(errors, event) : undefined)),
      );
      const result = await resolver.perform(action, () => submit(event));
      rethrow(ending);
      focusMissedError(ending);
      if (ending?.kind === 'failed' && !onInvalid) onRefused();
      return result as never;
    },

    async trigger(name, options) {
      let ending: Ending | undefined;
      const action: Action = {
        kind: name === undefined ? 'triggerAll' : 'triggerSome',
        onEnd(end) {
          ending = end;
          if (end.kind === 'failed' && options?.shouldFocus) preferFirstOnPage(control, end.problems);
        },
      };
      const hasNoError = await resolver.perform(action, () => trigger(name, options));
      rethrow(ending);
      // Newer versions drop the errors under a name that has no registered input, and would refuse with nothing to show.
      const isDelayed = !!options && 'delayError' in options && options.delayError;
      if (ending?.kind === 'failed' && name && !isDelayed)
        updater.showErrorsWithin([name].flat().map(parseName));
      // A server's error that blocks nothing is in the result only to stay on show.
      return ending?.kind === 'passed' && (hasNoError || server.current().length > 0);
    },

    reset(values, options) {
      const { resets } = parts;
      reset(values, options);
      parts.resetCalls += parts.resets - resets;
      parts.keepsIsValid = !!{ ...control.options.resetOptions, ...options }.keepIsValid;
    },

    resetField(name, options) {
      resetField(name, options);
      noteReset([name]);
    },

    unregister(name, options) {
      unregister(name, options);
      noteReset([name ?? ''].flat());
    },

    setServerErrors(body, options) {
      if (runningHandlers && server.isSentOutdated) return;
      const mapKey = options?.mapKey ?? parts.props.mapKey;
      server.set(body, { mapKey, isAboutSubmit: runningHandlers > 0 || control.state.isSubmitting });
      updater.now();
    },
  };
}
