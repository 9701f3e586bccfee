import { defineProject } from 'vitest/config';
import { reactCompiler } from '../../tooling/react-compiler.ts';
import { fromSource } from '../../tooling/from-source.ts';
import { pageTests } from '../../tooling/page-tests.ts';

export default defineProject({
  ...fromSource,
  plugins: [reactCompiler()],
  test: { ...pageTests('demo', 'test/setup.ts'), include: ['{src,server}/**/*.test.{ts,tsx}'] },
});
