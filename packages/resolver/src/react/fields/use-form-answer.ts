'use client';

import * as React from 'react';
import type { FormStore } from '../../store/form-store.js';
import type { Topic } from '../../store/listeners.js';

function hasSameMembers<Answer extends object>(a: Answer, b: Answer): boolean {
  for (const key in a) if (!Object.is(a[key], b[key])) return false;
  return true;
}

/** Something about a form. The component renders again only when one of its members changes. */
export function useFormAnswer<Answer extends object>(
  store: FormStore,
  topic: Topic,
  ask: (before: Answer | undefined) => Answer,
): Answer {
  const last = React.useRef<Answer>(undefined);
  const read = (): Answer => {
    const answer = ask(last.current);
    return last.current && hasSameMembers(answer, last.current) ? last.current : (last.current = answer);
  };
  return React.useSyncExternalStore(store.listeners.subscribeTo[topic], read, read);
}
