import { defineProject } from 'vitest/config';
import { reactCompiler } from '../../vite.compiler.ts';
import { fromSource } from '../../vite.source.ts';

export default defineProject({
  ...fromSource,
  plugins: [reactCompiler()],
  test: {
    name: 'demo',
    environment: 'jsdom',
    include: ['{src,server}/**/*.test.{ts,tsx}'],
    setupFiles: ['test/setup.ts'],
    testTimeout: 60_000,
  },
});
