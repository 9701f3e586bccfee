import { defineProject } from 'vitest/config';
import { reactCompiler } from '../../tooling/react-compiler.ts';
import { fromSource } from '../../tooling/from-source.ts';
import { pageTests } from '../../tooling/page-tests.ts';
import { EXAMPLE_ID, importExamples } from './src/import-examples.ts';

export default defineProject({
  ...fromSource,
  plugins: [importExamples(), reactCompiler(EXAMPLE_ID)],
  test: { ...pageTests('manual', 'test/setup.ts'), include: ['test/*.test.{ts,tsx}'] },
});
