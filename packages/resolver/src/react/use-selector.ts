'use client';

import { isPlain, type Key } from '@polyvalid/core/internal';
import * as React from 'react';
import type { FormStore } from '../store/form-store.js';
import type { StoreState } from '../store/store-state.js';

export const WHOLE_FORM: readonly Key[] = [];

/** `useLayoutEffect`, without React 18's warning on a server. It looks at each call, as `window` may come after the import. */
export function useCommitEffect(effect: React.EffectCallback, dependencies?: React.DependencyList): void {
  const useEffect = typeof window === 'undefined' ? React.useEffect : React.useLayoutEffect;
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- The caller's are checked.
  useEffect(effect, dependencies);
}

function hasSameMembers(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || a.length !== b.length) return false;
  for (const key in a) if (!Object.is(a[key], b[key])) return false;
  return true;
}

const plusOne = (count: number): number => count + 1;

/**
 * Something about a form at a path. The component renders again only when it, or one of its members, changes.
 * `select` is also given what it last gave, so that it can hand back an equal object.
 *
 * It sets state as react-hook-form's hooks do. `useSyncExternalStore` would render ahead of them in a transition.
 */
export function useSelector<Selected, Store extends FormStore | undefined>(
  store: Store,
  path: readonly Key[],
  select: (state: Store extends FormStore ? StoreState : undefined, before: Selected | undefined) => Selected,
): Selected {
  const [, render] = React.useReducer(plusOne, 0);
  const committed = React.useRef<Selected>(undefined);
  const state = store?.state as Parameters<typeof select>[0];
  const version = state?.version;
  // oxlint-disable-next-line react/refs -- It only lets an equal result keep its identity.
  const selected = select(state, committed.current);

  useCommitEffect(() => {
    committed.current = selected;
    const check = (): void => {
      try {
        if (hasSameMembers(select(state, selected), selected)) return;
      } catch {
        // The render meets the same exception, where an error boundary can catch it.
      }
      render();
    };
    if (state?.version !== version) check();
    return store?.subscribe(path, check);
  });
  return selected;
}
