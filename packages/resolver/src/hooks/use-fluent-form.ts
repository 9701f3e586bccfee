'use client';

import type { Validator } from '@polyvalid/core';
import * as React from 'react';
import * as HookForm from 'react-hook-form';
import type { FieldValues, SubmitErrorHandler, UseFormProps, UseFormReturn } from 'react-hook-form';
import { choose, type FluentResolverOptions } from '../checking/question.js';
import { formActions, type SubmitOptions } from '../form/form-actions.js';
import { FormStore, type StoreProps } from '../form/form-store.js';
import { stores } from '../form/stores.js';
import { fingerprint, isSame, type Fingerprint } from '../values/fingerprint.js';
import { useFormExtras, type FormExtras } from './use-form-extras.js';

/** `useForm`'s props, with a validator and the resolver's options in place of a resolver. */
export interface UseFluentFormProps<T extends FieldValues, Context = unknown>
  extends FluentResolverOptions<NoInfer<T>, Context>, Omit<UseFormProps<NoInfer<T>, Context>, 'resolver'> {
  /** Define it outside the component, or in `useMemo`: a new validator has no remembered answers. */
  validator: Validator<T, Context>;
  /**
   * Gets the exception when a check throws or its request fails. Without it, `handleSubmit` and `trigger` reject,
   * and an exception while typing is logged.
   */
  onCheckError?: ((error: unknown) => void) | undefined;
}

/** Makes a submit handler, as `useForm`'s `handleSubmit` does, with rule sets of its own if wanted. */
export type FluentHandleSubmit<T extends FieldValues> = <Result>(
  onValid: (values: T, event?: React.BaseSyntheticEvent) => Result | Promise<Result>,
  onInvalid?: SubmitErrorHandler<T>,
  options?: SubmitOptions,
) => (event?: React.BaseSyntheticEvent) => Promise<Awaited<Result> | undefined>;

/** `useForm`'s object, with warnings, required markers and server errors. */
export type UseFluentFormReturn<T extends FieldValues, Context = unknown> = {
  handleSubmit: FluentHandleSubmit<T>;
} & UseFormReturn<T, Context, T> &
  FormExtras<T>;

/** Calls `onChange` after a render in which `read` gives something new. Inline functions do not count as new. */
function useChange(read: () => unknown, onChange: () => void): void {
  const last = React.useRef<Fingerprint>(undefined);
  React.useEffect(() => {
    const print = fingerprint(read(), true).filter((part) => typeof part !== 'function');
    if (last.current && !isSame(last.current, print)) onChange();
    last.current = print;
  });
}

/**
 * `useForm` for a Polyvalid validator. Errors on touched and checked fields follow the latest verdict, so editing a
 * password clears the error on its confirmation with no `deps`.
 *
 * @example const { register, handleSubmit, warningAt } = useFluentForm({ validator: signup, mode: 'onTouched' });
 */
export function useFluentForm<T extends FieldValues, Context = unknown>(
  props: UseFluentFormProps<T, Context>,
): UseFluentFormReturn<T, Context> {
  const [[store, actions, result]] = React.useState(() => {
    const created = new FormStore();
    return [created, formActions(created), {}] as const;
  });
  const untyped = props as unknown as StoreProps;
  store.bind(HookForm.useForm({ ...untyped, resolver: store.resolver }), untyped);
  const { control } = store.form;
  stores.set(control, store);

  React.useEffect(() => store.connect(), [store, control]);
  useChange(
    () => {
      const values = store.form.getValues();
      const { context, locale, ruleSets } = untyped;
      return [context, choose(locale, values, context), choose(ruleSets, values, context)];
    },
    () => store.refresh(true),
  );
  // New `values` make react-hook-form reset the form.
  useChange(
    () => untyped.values,
    () => store.reset(untyped.resetOptions),
  );

  // One object for the life of the form, as `useForm`'s is.
  return Object.assign(
    result,
    store.form,
    actions,
    useFormExtras<T>(store),
  ) as unknown as UseFluentFormReturn<T, Context>;
}

/**
 * `useFormContext` for a form made by `useFluentForm`, with `warningAt`, `isRequired`, `isChecking`,
 * `getFailures` and `setServerErrors`. It needs a `FormProvider` above it.
 */
export function useFluentFormContext<T extends FieldValues, Context = unknown>(): UseFluentFormReturn<
  T,
  Context
> {
  const form = HookForm.useFormContext() as UseFormReturn | null;
  const store = form && stores.get(form.control);
  if (!store)
    throw new Error(
      'useFluentFormContext() needs a <FormProvider> that was given the form of useFluentForm().',
    );
  const extras = useFormExtras<T>(store);
  return React.useMemo(
    () => ({ ...form, ...extras }) as unknown as UseFluentFormReturn<T, Context>,
    [form, extras],
  );
}
