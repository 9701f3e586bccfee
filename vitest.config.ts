import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: ['packages/*/vitest*.config.ts', 'apps/*/vitest.config.ts'],
    // The default leaves a core free, which on two cores is half of them.
    maxWorkers: '100%',
  },
});
