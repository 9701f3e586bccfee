'use client';

import * as React from 'react';
import type { FormStore } from '../../store/form-store.js';
import { isEqual } from '../../values/member.js';

/** Shows each new value of the `serverErrors` prop. The first is matched again on mount, when every input has its value. */
export function useServerErrors(store: FormStore, body: unknown): void {
  const shown = React.useRef<unknown>(undefined);
  const [, render] = React.useReducer((count: number) => count + 1, 0);
  const repeated = React.useRef<unknown>(undefined);
  // `useForm` loads a render's `values` in an effect that comes before this one.
  const { loads } = store.state;

  React.useEffect(() => {
    const lastRender = repeated.current;
    repeated.current = undefined;
    if ((body ?? undefined) === shown.current || store.state.isLoading) return;
    // An equal body is a second refusal, unless it is written inline. One more render tells: that would be new again.
    if (body !== lastRender && isEqual(body, shown.current)) {
      if (lastRender) return;
      repeated.current = body;
      return render();
    }
    shown.current = body ?? undefined;
    store.showServerErrors(body, { hasNewValues: store.state.loads !== loads });
  });
}
