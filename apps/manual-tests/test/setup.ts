import { configure } from '@testing-library/react';
import { afterEach, vi } from 'vitest';

// Test files share a worker, and each needs the examples afresh: their state, and the hooks that they register.
vi.resetModules();
await import('manual:docs/testing.md/setup');

// A busy machine may take far longer than the default second.
configure({ asyncUtilTimeout: 15_000 });

afterEach(() => vi.unstubAllGlobals());
