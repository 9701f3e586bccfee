import type { UseFormReturn } from 'react-hook-form';
import type { RuleSets } from '../checking/question.js';
import type { Action, FormStore } from './form-store.js';

/** What one submit can choose. */
export interface SubmitOptions {
  /** The rule sets for this submit. The form keeps them until the next submit or reset. */
  ruleSets?: RuleSets;
}

type Methods = Pick<UseFormReturn, 'handleSubmit' | 'trigger' | 'reset'>;

/** `useForm`'s methods, made to tell the store what they are doing. */
export function formActions(store: FormStore): Methods {
  return {
    handleSubmit: (onValid, onInvalid, options?: SubmitOptions) => (event) => {
      const action: Action = { isSubmit: true, isWhole: true, ruleSets: options?.ruleSets };
      const submit = store.form.handleSubmit(
        async (values) => {
          const result = await onValid(values, event);
          // Server errors must be in place when react-hook-form decides whether the submit succeeded.
          await store.show();
          return result;
        },
        (errors) => (action.broken ? undefined : onInvalid?.(errors, event)),
      );
      return store.perform(action, () => submit(event));
    },

    async trigger(name, options) {
      const action: Action = { isSubmit: false, isWhole: name === undefined };
      const passed = await store.perform(action, () => store.form.trigger(name, options));
      return passed && !action.broken;
    },

    reset(values, options) {
      store.reset({ ...store.props.resetOptions, ...options });
      store.form.reset(values, options);
    },
  };
}
