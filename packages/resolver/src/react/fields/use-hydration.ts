'use client';

import * as React from 'react';

const neverChanges = (): (() => void) => () => {};
const inBrowser = (): boolean => false;
const onServer = (): boolean => true;

/**
 * Whether this is a server's render, or the one that hydrates it. After that one, `findEdit` looks for what the user
 * did before, and returns the function that hands it to the form.
 */
export function useHydration(findEdit: () => (() => void) | undefined): boolean {
  const isServerRender = React.useSyncExternalStore(neverChanges, inBrowser, onServer);
  React.useEffect(() => {
    const take = isServerRender && findEdit();
    // `useForm` loads its `values` in an effect that comes after this.
    if (take) queueMicrotask(take);
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- It acts only on the first render.
  }, []);
  return isServerRender;
}
