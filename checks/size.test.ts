import { beforeAll, expect, test } from 'vitest';
import { repository, run } from './commands.ts';

/** Bytes, gzipped: just above what each bundle is. Raise one only for something that every form needs. */
const BUDGETS = { form: 23_500, everyHook: 36_000 };

const OPTIONAL_PARTS = {
  shaped: /dist\/(builder\/shaped|passes\/shape)\.js/,
  fromFormData: /dist\/form-data\//,
  'the file checks': /dist\/(builder\/file-checks|checks\/files|messages\/english-files)\.js/,
  'the local readers': /dist\/readers\//,
  'the scope hooks': /dist\/react\/fields\//,
  useDraft: /dist\/(react\/)?draft\//,
  locales: /dist\/locales\//,
  testing: /dist\/testing\//,
  compile: /dist\/compile\//,
};

const EVERYTHING = [
  'core',
  'core/local',
  'core/locales/de',
  'core/testing',
  'core/compile',
  'react-hook-form',
]
  .map((entry) => `export * from '@polyvalid/${entry}';`)
  .join('');

let built;

beforeAll(() => {
  run(repository, 'pnpm', '--filter', '@polyvalid/bench', 'build');
  const script = `
    import { bundle, bundles } from './packages/bench/dist/measure/size.js';
    console.log(JSON.stringify({
      form: await bundle(bundles.Polyvalid),
      useFluentForm: await bundle(bundles['Polyvalid with useFluentForm and useWizard']),
      everyHook: await bundle(bundles['Polyvalid with every hook']),
      everything: await bundle(${JSON.stringify(EVERYTHING)}),
    }));`;
  built = JSON.parse(run(repository, 'node', '--input-type=module', '-e', script));
}, 120_000);

const modulesIn = (name, pattern) => built[name].modules.filter((id) => pattern.test(id));

test.each(Object.entries(BUDGETS))(
  'the bundle %s is at most %i bytes, and generates no code',
  (name, budget) => {
    expect(built[name].gzipped).toBeLessThanOrEqual(budget);
    expect(modulesIn(name, /dist\/runtime\//)).not.toEqual([]);
    expect(built[name].code).not.toMatch(/\b(eval|Function)\b/);
  },
);

test.each(Object.entries(OPTIONAL_PARTS))(
  'an app that does not import %s does not carry it',
  (_, pattern) => {
    expect(modulesIn('everything', pattern)).not.toEqual([]);
    expect(modulesIn('form', pattern)).toEqual([]);
    expect(modulesIn('useFluentForm', pattern)).toEqual([]);
  },
);

test('fluentResolver brings no hook along', () => {
  expect(modulesIn('form', /dist\/(react|binding|store|inputs|server)\//)).toEqual([]);
});
