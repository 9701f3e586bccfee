import { defineProject } from 'vitest/config';
import { fromSource } from '../../vite.source.ts';

export default defineProject({
  ...fromSource,
  test: {
    name: 'demo',
    environment: 'jsdom',
    include: ['{src,server}/**/*.test.{ts,tsx}'],
    setupFiles: ['test/setup.ts'],
    testTimeout: 60_000,
  },
});
