import { defineProject } from 'vitest/config';
import { fromSource } from '../../tooling/from-source.ts';
import { pageTests } from '../../tooling/page-tests.ts';

export default defineProject({
  ...fromSource,
  test: { ...pageTests('resolver', 'test/setup.ts'), typecheck: { enabled: true } },
});
