'use client';

import * as React from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { FormControl } from '../../rhf/form-control.js';
import { stores } from '../../store/stores.js';

/** For a plain `useForm`, which validates nothing before its first submit: rechecks a bad field as it is edited. */
export function useRecheckOnEdit({ control, getFieldState, trigger }: UseFormReturn): void {
  React.useEffect(() => {
    if (stores.has(control)) return undefined;
    return new FormControl(control).listen((event) => {
      if (event.kind === 'userChange' && getFieldState(event.name).invalid) void trigger(event.name);
    });
  }, [control, getFieldState, trigger]);
}
