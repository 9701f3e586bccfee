import { useSyncExternalStore } from 'react';

// All the routing that the demo needs. Only the query changes, so a static host can serve it under any path.

type Param = 'lang' | 'step' | 'application';
type Params = Partial<Record<Param, string | null>>;

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener('popstate', listener);
  return () => {
    listeners.delete(listener);
    removeEventListener('popstate', listener);
  };
}

export function readParam(name: Param): string | null {
  return new URLSearchParams(location.search).get(name);
}

/** A parameter of the address. It follows Back and Forward. */
export function useParam(name: Param): string | null {
  return useSyncExternalStore(subscribe, () => readParam(name));
}

/** Sets some parameters, removes those that are `null`, and keeps the others. */
export function setParams(params: Params, { replace }: { replace: boolean }): void {
  const address = new URL(location.href);
  for (const [name, value] of Object.entries(params)) {
    if (value === null) address.searchParams.delete(name);
    else address.searchParams.set(name, value);
  }
  history[replace ? 'replaceState' : 'pushState'](null, '', address);
  for (const listener of listeners) listener();
}
