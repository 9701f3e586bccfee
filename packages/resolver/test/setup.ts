import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach } from 'vitest';

configure({ reactStrictMode: true });
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
afterEach(cleanup);

// Many tests render no input for a rule, on purpose. The hint that this brings has tests of its own.
beforeEach(() => {
  const { warn } = console;
  console.warn = (...parts) => String(parts[0]).startsWith('Polyvalid refused a submit') || warn(...parts);
});
