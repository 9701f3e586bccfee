'use client';

import type { Validator } from '@polyvalid/core';
import * as React from 'react';
import * as HookForm from 'react-hook-form';
import type { FieldValues, UseFormProps, UseFormReturn } from 'react-hook-form';
import type { FluentResolverOptions } from '../checking/question.js';
import { formActions, type FluentHandleSubmit } from '../form/form-actions.js';
import { FormResolver } from '../form/form-resolver.js';
import { FormStore, type StoreProps } from '../form/form-store.js';
import { stores } from '../form/stores.js';
import { useFormExtras, type FormExtras } from './use-form-extras.js';
import { usePropChanges } from './use-prop-changes.js';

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

/** `useForm`'s object, with warnings, required markers and server errors. */
export type UseFluentFormReturn<T extends FieldValues, Context = unknown> = {
  handleSubmit: FluentHandleSubmit<T>;
} & UseFormReturn<T, Context, T> &
  FormExtras<T>;

/**
 * `useForm` for a Polyvalid validator. Errors on touched and checked fields follow the latest verdict, so editing a
 * password clears the error on its confirmation with no `deps`.
 *
 * @example const { register, handleSubmit, warningAt } = useFluentForm({ validator: signup, mode: 'onTouched' });
 */
export function useFluentForm<T extends FieldValues, Context = unknown>(
  props: UseFluentFormProps<T, Context>,
): UseFluentFormReturn<T, Context> {
  const [{ store, resolver, actions, result }] = React.useState(() => {
    const store = new FormStore();
    const calls = new FormResolver(store);
    return { store, resolver: calls.resolver, actions: formActions(store, calls), result: {} };
  });
  const untyped = props as unknown as StoreProps;
  store.bind(HookForm.useForm({ ...untyped, resolver }), untyped);
  const { control } = store.form;
  stores.set(control, store);

  React.useEffect(() => store.connect(), [store, control]);
  const extras = useFormExtras<T>(store);
  usePropChanges(store);

  // One object for the life of the form, as `useForm`'s is.
  return Object.assign(result, store.form, actions, extras) as unknown as UseFluentFormReturn<T, Context>;
}

/**
 * `useFormContext` for a form made by `useFluentForm`, with `warningAt`, `isRequired` and the rest.
 * It needs a `FormProvider` above it.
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
