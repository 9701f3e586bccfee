import { expect, test } from 'vitest';
import { repository, run } from './commands.ts';

/** Bytes, gzipped. Raise it only for something that every form needs. */
const BUDGET = 15_500;

test('validator, polymorphic and fluentResolver stay within budget, and bring nothing optional along', () => {
  run(repository, 'pnpm', '--filter', '@polyvalid/bench', 'build');
  const script = `
    import { bundle, bundles } from './packages/bench/dist/measure/size.js';
    console.log(JSON.stringify(await bundle(bundles.Polyvalid)));`;
  const { gzipped, code, modules } = JSON.parse(run(repository, 'node', '--input-type=module', '-e', script));
  expect(gzipped).toBeLessThanOrEqual(BUDGET);
  expect(modules.filter((id) => /dist\/(hooks|form|wizard|locales|testing|compile)\//.test(id))).toEqual([]);
  expect(modules.filter((id) => /dist\/run\//.test(id))).not.toEqual([]);
  expect(code).not.toMatch(/\b(eval|Function)\b/);
});
