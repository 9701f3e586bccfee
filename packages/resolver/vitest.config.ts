import { defineProject } from 'vitest/config';
import { fromSource } from '../../vite.source.ts';

export default defineProject({
  ...fromSource,
  test: {
    name: 'resolver',
    environment: 'jsdom',
    testTimeout: 30_000,
    setupFiles: ['test/setup.ts'],
    typecheck: { enabled: true },
  },
});
