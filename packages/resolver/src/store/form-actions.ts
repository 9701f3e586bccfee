import type { BaseSyntheticEvent } from 'react';
import type { FieldValues, SubmitErrorHandler, UseFormReturn } from 'react-hook-form';
import type { RuleSets } from '../resolver/request.js';
import { toFieldErrors } from '../errors/to-field-errors.js';
import { parseName } from '../values/member.js';
import type { Action, Ending } from './form-resolver.js';
import type { FormStore } from './form-store.js';
import { OWN_ERROR } from './display/own-errors.js';

/** What one submit can choose. */
interface SubmitOptions {
  /** The rule sets for this submit. The form keeps them until the next submit or reset. */
  ruleSets?: RuleSets;
}

/** Makes a submit handler, as `useForm`'s `handleSubmit` does, with rule sets of its own if wanted. */
export type FluentHandleSubmit<T extends FieldValues, Output = T> = <Result>(
  onValid: (values: Output, event?: BaseSyntheticEvent) => Result | Promise<Result>,
  onInvalid?: SubmitErrorHandler<T>,
  options?: SubmitOptions,
) => (event?: BaseSyntheticEvent) => Promise<Awaited<Result> | undefined>;

type Methods = Pick<UseFormReturn, 'handleSubmit' | 'trigger' | 'resetField' | 'unregister'>;

/** Puts the first `serverErrors` into the state of the first render, which on a server is the only one. */
export function setFirstServerErrors(store: FormStore, firstState: UseFormReturn['formState']): void {
  const { control, server, props } = store;
  if (props.serverErrors == null) return;
  server.set(props.serverErrors, { mapKey: props.mapKey, isAboutSubmit: false });
  // The first state would hold the app's own `errors` object, which is not ours to change.
  if (props.errors) return;
  const layout = { fields: {}, criteriaMode: props.criteriaMode };
  control.setFirstErrors(
    toFieldErrors(server.current(), control.valuesToRender, layout, OWN_ERROR),
    firstState,
  );
}

/** The methods of `useForm` that say more than their events do, made to tell the store. */
export function formActions(store: FormStore): Methods {
  const { form } = store;

  /** Without `onCheckError`, the exception of a check goes to whoever is waiting. */
  function rethrow(ending: Ending | undefined): void {
    if (ending?.kind === 'threw' && !store.props.onCheckError) throw ending.error;
  }

  function noteReset(names: string[]): void {
    store.noteReset(names.map(parseName));
    // Older versions send their notice under the name of the one before it, which may have been ours.
    store.control.setErrors(store.control.state.errors, new Set(names));
  }

  return {
    handleSubmit: (onValid, onInvalid, options?: SubmitOptions) => async (event) => {
      let ending: Ending | undefined;
      const action: Action = { kind: 'submit', ruleSets: options?.ruleSets, onEnd: (end) => (ending = end) };
      const submit = form.handleSubmit(
        onValid,
        onInvalid && ((errors) => (ending?.kind === 'failed' ? onInvalid(errors, event) : undefined)),
      );
      const result = await store.resolver.perform(action, () => submit(event));
      rethrow(ending);
      return result as never;
    },

    async trigger(name, options) {
      let ending: Ending | undefined;
      const action: Action = {
        kind: name === undefined ? 'triggerAll' : 'triggerSome',
        onEnd: (end) => (ending = end),
      };
      const hasNoError = await store.resolver.perform(action, () => form.trigger(name, options));
      rethrow(ending);
      // Newer versions drop the errors under a name that has no registered input, and would refuse with nothing to show.
      const isDelayed = !!options && 'delayError' in options && options.delayError;
      if (ending?.kind === 'failed' && name && !isDelayed)
        store.showErrorsWithin([name].flat().map(parseName));
      // A server's error that blocks nothing is in the answer only to stay on show.
      return ending?.kind === 'passed' && (hasNoError || store.server.current().length > 0);
    },

    resetField(name, options) {
      form.resetField(name, options);
      noteReset([name]);
    },

    unregister(name, options) {
      form.unregister(name, options);
      noteReset([name ?? ''].flat());
    },
  };
}
