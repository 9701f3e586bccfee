import { configure } from '@testing-library/react';
// It fails a test on any console.error. A test that expects one clears the spy.
import 'manual:docs/testing.md/setup';
import { afterEach, vi } from 'vitest';

// A busy machine may take far longer than the default second.
configure({ asyncUtilTimeout: 15_000 });

afterEach(() => vi.unstubAllGlobals());
