'use client';

import { fingerprint, isSame } from '@polyvalid/core/internal';
import * as React from 'react';
import type { FormStore } from '../../store/form-store.js';

/** Shows each new value of the `serverErrors` prop. The first is matched again on mount, when every input has its value. */
export function useServerErrors(store: FormStore, body: unknown): void {
  const shown = React.useRef<unknown>(undefined);
  const [, render] = React.useReducer((count: number) => count + 1, 0);
  const repeated = React.useRef<unknown>(undefined);

  React.useEffect(() => {
    const lastRender = repeated.current;
    repeated.current = undefined;
    if ((body ?? undefined) === shown.current || store.awaitsValues) return;
    // An equal body is a second refusal, unless it is written inline. One more render tells: that would be new again.
    if (body !== lastRender && isSame(fingerprint(body), fingerprint(shown.current))) {
      if (lastRender) return;
      repeated.current = body;
      return render();
    }
    shown.current = body ?? undefined;
    store.server.set(body ?? [], { mapKey: store.props.mapKey, isAboutSubmit: true });
    store.update();
    // An app may empty the prop as it sends, and the answer is then still to come.
    if (body) store.server.forgetSent();
  });
}
