'use client';

import * as React from 'react';
import type { FieldErrors, UseFormReturn } from 'react-hook-form';
import { listErrors } from '../errors/list-errors.js';
import { stores } from '../form/stores.js';

/** Gives the form's errors at any moment. For a plain `useForm`, it also rechecks a bad field as it is edited. */
export function useLiveErrors(form: UseFormReturn): () => FieldErrors {
  const errors = React.useRef<FieldErrors>({});
  const { control, subscribe, watch, trigger } = form;
  React.useEffect(() => {
    const unsubscribe = subscribe({
      formState: { errors: true },
      callback: (state) => (errors.current = state.errors ?? {}),
    });
    const recheck = (_: unknown, { name, type }: { name?: string; type?: string }): void => {
      const isShowing = (error: { name: string }): boolean => `${error.name}.`.startsWith(`${name}.`);
      if (type && listErrors(errors.current).some(isShowing)) void trigger(name);
    };
    const watcher = stores.has(control)
      ? undefined
      : watch((values, event) => 'values' in event && recheck(values, event));
    return () => {
      unsubscribe();
      watcher?.unsubscribe();
    };
  }, [control, subscribe, watch, trigger]);
  return React.useCallback(() => errors.current, []);
}
