import { defineProject } from 'vitest/config';
import { reactCompiler } from '../../vite.compiler.ts';
import { fromSource } from '../../vite.source.ts';
import { EXAMPLE_ID, importExamples } from './src/import-examples.ts';

export default defineProject({
  ...fromSource,
  plugins: [importExamples(), reactCompiler(EXAMPLE_ID)],
  test: {
    name: 'manual',
    environment: 'jsdom',
    include: ['test/*.test.{ts,tsx}'],
    setupFiles: ['test/setup.ts'],
    testTimeout: 60_000,
  },
});
