// @ts-expect-error -- The manual's examples are type-checked by the tests of the packed packages.
import { App } from 'manual:docs/wizards.md/claim-app';
import { createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const onClaim = (claim: unknown): Promise<Response> =>
  fetch('claims', { method: 'POST', body: JSON.stringify(claim) });

createRoot(document.getElementById('app')!).render(
  createElement(StrictMode, null, createElement(App, { onClaim })),
);
