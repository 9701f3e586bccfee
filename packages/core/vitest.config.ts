import { defineProject } from 'vitest/config';
import { fromSource } from '../../tooling/from-source.ts';

export default defineProject({
  ...fromSource,
  test: { name: 'core', testTimeout: 30_000, typecheck: { enabled: true } },
});
