'use client';

import * as React from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { formControlOf } from '../../rhf/form-control.js';
import { stores } from '../../store/stores.js';

/** For a plain `useForm`, which validates nothing before its first submit: rechecks a bad field as it is edited. */
export function useRecheckOnEdit({ control, getFieldState, trigger }: UseFormReturn): void {
  React.useEffect(() => {
    if (stores.has(control)) return undefined;
    return formControlOf(control).listen((event) => {
      const name = event.kind === 'userChange' && event.path.join('.');
      if (name && getFieldState(name).invalid) void trigger(name);
    });
  }, [control, getFieldState, trigger]);
}
