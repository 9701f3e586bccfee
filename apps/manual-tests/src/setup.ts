import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

// A busy machine may take far longer than the default second.
configure({ asyncUtilTimeout: 15_000 });

// Without this, React does not warn of an update outside `act`.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

// A test that expects an error in the console clears this spy.
beforeEach(() => void vi.spyOn(console, 'error'));

afterEach(() => {
  cleanup();
  const errors = [...vi.mocked(console.error).mock.calls];
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  expect(errors).toEqual([]);
});
