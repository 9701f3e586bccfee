'use client';

import { fingerprint, isSame } from '@polyvalid/core/internal';
import * as React from 'react';
import { setServerErrors } from '../form/form-actions.js';
import type { FormStore } from '../form/form-store.js';

/** Shows each new value of the `serverErrors` prop. The first is in the form before its first render ends. */
export function useServerErrors(store: FormStore, body: unknown): void {
  const shown = React.useRef(body);
  const [, render] = React.useReducer((count: number) => count + 1, 0);
  const repeated = React.useRef<unknown>(undefined);

  React.useEffect(() => {
    const lastRender = repeated.current;
    repeated.current = undefined;
    if (body === shown.current) return;
    // An equal body is a second refusal, unless it is written inline. One more render tells: that would be new again.
    if (body !== lastRender && isSame(fingerprint(body), fingerprint(shown.current))) {
      if (lastRender) return;
      repeated.current = body;
      return render();
    }
    shown.current = body;
    setServerErrors(store, body ?? [], { mapKey: store.props.mapKey });
  });
}
