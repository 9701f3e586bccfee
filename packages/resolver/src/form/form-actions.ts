import { parsePath } from '@polyvalid/core/internal';
import type { BaseSyntheticEvent } from 'react';
import type { FieldValues, SubmitErrorHandler, UseFormReturn } from 'react-hook-form';
import type { RuleSets } from '../checking/question.js';
import type { Action, FormResolver } from './form-resolver.js';
import type { FormStore } from './form-store.js';
import { findServerInputs } from './input-lookup.js';

/** What one submit can choose. */
interface SubmitOptions {
  /** The rule sets for this submit. The form keeps them until the next submit or reset. */
  ruleSets?: RuleSets;
}

/** Makes a submit handler, as `useForm`'s `handleSubmit` does, with rule sets of its own if wanted. */
export type FluentHandleSubmit<T extends FieldValues> = <Result>(
  onValid: (values: T, event?: BaseSyntheticEvent) => Result | Promise<Result>,
  onInvalid?: SubmitErrorHandler<T>,
  options?: SubmitOptions,
) => (event?: BaseSyntheticEvent) => Promise<Awaited<Result> | undefined>;

type Methods = Pick<UseFormReturn, 'handleSubmit' | 'trigger' | 'reset' | 'resetField'>;

/** `useForm`'s methods, made to tell the store what they are doing. */
export function formActions(store: FormStore, resolver: FormResolver): Methods {
  return {
    handleSubmit: (onValid, onInvalid, options?: SubmitOptions) => (event) => {
      const action: Action = { isSubmit: true, isWhole: true, ruleSets: options?.ruleSets };
      const submit = store.form.handleSubmit(
        async (values) => {
          const result = await store.server.whileSending(store.form.getValues(), () =>
            onValid(values, event),
          );
          // Server errors must be in place when react-hook-form decides whether the submit succeeded.
          await store.show();
          return result;
        },
        (errors) => (action.broken ? undefined : onInvalid?.(errors, event)),
      );
      return resolver.perform(action, () => submit(event));
    },

    async trigger(name, options) {
      const action: Action = { isSubmit: false, isWhole: name === undefined };
      findServerInputs(store);
      const passed = await resolver.perform(action, () => store.form.trigger(name, options));
      return passed && !action.broken;
    },

    resetField(name, options) {
      store.form.resetField(name, options);
      store.display.checked.remove(store.form.getValues(), parsePath(name));
    },

    reset(values, options) {
      store.reset({ ...store.props.resetOptions, ...options });
      store.form.reset(values, options);
    },
  };
}
