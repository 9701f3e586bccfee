'use client';

import type { Entered, Validator } from '@polyvalid/core';
import * as React from 'react';
import * as HookForm from 'react-hook-form';
import type {
  DefaultValues,
  FieldValues,
  KeepStateOptions,
  UseFormProps,
  UseFormReturn,
} from 'react-hook-form';
import type { FluentResolverOptions } from '../../resolver/request.js';
import type { FluentHandleSubmit } from '../../store/form-actions.js';
import { FormHook } from './form-hook.js';
import type { StoreProps } from '../../store/form-parts.js';
import { stores } from '../../store/stores.js';
import { useSelector, WHOLE_FORM } from '../use-selector.js';
import { useFormExtras, type FormExtras } from './use-form-extras.js';
import { useNewSettings } from './use-new-settings.js';
import { useServerErrors } from './use-server-errors.js';

/** As `NoInfer`, but gone once `T` is known. `NoInfer` stays around a union, and hides its variants' members. */
type Known<T> = [T][T extends unknown ? 0 : never];

/** `useForm`'s props, with a validator and the resolver's options in place of a resolver. */
export interface UseFluentFormProps<T extends FieldValues, Context = unknown, Output = T>
  extends
    FluentResolverOptions<NoInfer<T>, Context>,
    Omit<UseFormProps<NoInfer<T>, Context>, 'resolver' | 'defaultValues' | 'values'> {
  /** The first values, or a function that loads them. A number or a date may be text or blank. */
  defaultValues?:
    | DefaultValues<Known<T>>
    | DefaultValues<Entered<Known<T>>>
    | ((payload?: unknown) => Promise<Known<T> | Entered<Known<T>>>);
  /** Values that the form is reset to whenever they change. */
  values?: Known<T> | Entered<Known<T>>;
  /** Define it outside the component, or in `useMemo`: a new validator has no remembered answers. */
  validator: Validator<T, Context, Output>;
  /**
   * Gets the exception when a check throws or its request fails. Without it, `handleSubmit` and `trigger` reject,
   * and an exception while typing is logged.
   */
  onCheckError?: ((error: unknown) => void) | undefined;
  /**
   * What `setServerErrors` takes, as a prop, for `useActionState`. Each new value replaces the server's earlier
   * errors, and the first shows in a server render too.
   */
  serverErrors?: unknown;
  /** Rewrites the keys of `serverErrors`, and of `setServerErrors` unless that is given its own. */
  mapKey?: ((key: string) => string) | undefined;
}

/** `useForm`'s object, with warnings, required markers and server errors. */
export type UseFluentFormReturn<T extends FieldValues, Context = unknown, Output = T> = {
  /** As in `useForm`. A third argument, `{ ruleSets }`, gives this submit rule sets of its own. */
  handleSubmit: FluentHandleSubmit<T, Output>;
} & UseFormReturn<T, Context, Output> & {
    /** As in `useForm`, but a number or a date may be text or blank. */
    reset: (values?: DefaultValues<Entered<T>>, options?: KeepStateOptions) => void;
  } & FormExtras<T>;

/**
 * `useForm` for a Polyvalid validator. Errors on touched and checked fields follow the latest validation, so editing a
 * password clears the error on its confirmation with no `deps`.
 *
 * @example const { register, handleSubmit, warningAt } = useFluentForm({ validator: signup, mode: 'onTouched' });
 */
export function useFluentForm<T extends FieldValues, Context = unknown, Output = T>(
  props: UseFluentFormProps<T, Context, Output>,
): UseFluentFormReturn<T, Context, Output> {
  const [hook] = React.useState(() => new FormHook());
  const untyped = props as unknown as StoreProps;
  const form = HookForm.useForm({ ...untyped, resolver: hook.resolver });
  const store = hook.storeFor(form, untyped);

  // Unlike other effects, this one comes before any field's, and lasts while the form is in a hidden `<Activity>`.
  React.useInsertionEffect(() => store.connect(), [store]);
  // A reset is rendered for certain, as the store waits for that.
  useSelector(store, WHOLE_FORM, ({ resets }) => resets);
  const { version } = store.state;
  React.useInsertionEffect(() => store.noteCommit(version));
  const extras = useFormExtras<T>(store);
  useNewSettings(store, untyped);
  useServerErrors(store, props.serverErrors);

  return hook.result(form, extras) as unknown as UseFluentFormReturn<T, Context, Output>;
}

/** By what `FormProvider` hands down, an object that has all the members of the result already. */
const templates = new WeakMap<object, object>();

/** Each row of a long list may do this, and copying an object is far quicker than adding members to one. */
function joined(form: object, extras: object): object {
  if (!templates.has(form)) templates.set(form, Object.fromEntries(Object.entries({ ...form, ...extras })));
  return Object.assign({ ...templates.get(form) }, extras);
}

/**
 * `useFormContext` for a form made by `useFluentForm`, with `warningAt`, `isRequired` and the rest.
 * It needs a `FormProvider` above it.
 */
export function useFluentFormContext<
  T extends FieldValues,
  Context = unknown,
  Output = T,
>(): UseFluentFormReturn<T, Context, Output> {
  const form = HookForm.useFormContext() as UseFormReturn | null;
  const store = form && stores.get(form.control);
  if (!store)
    throw new Error(
      'useFluentFormContext() needs a <FormProvider> that was given the form of useFluentForm().',
    );
  const extras = useFormExtras<T>(store);
  return React.useMemo(
    () => joined(form, extras) as unknown as UseFluentFormReturn<T, Context, Output>,
    [form, extras],
  );
}
