import { cleanup, configure } from '@testing-library/react';
import { afterEach, vi } from 'vitest';

// A busy machine may take far longer than the default second.
configure({ asyncUtilTimeout: 15_000 });

// The server's tests have no page.
if (typeof window === 'object') {
  // jsdom has no layout, and so no scrolling.
  Element.prototype.scrollIntoView = () => {};

  afterEach(() => {
    cleanup();
    vi.restoreAllMocks();
    localStorage.clear();
    history.replaceState(null, '', '/');
  });
}
