import { beforeAll, expect, test } from 'vitest';
import { repository, run } from './commands.ts';

/** Bytes, gzipped: just above what each bundle is. Raise one only for something that every form needs. */
const BUDGETS = { form: 28_500, getStarted: 50_500, everyHook: 63_000 };

const OPTIONAL_PARTS = {
  shaped: /dist\/(builder\/shaped|passes\/shape)\.js/,
  fromFormData: /dist\/form-data\//,
  'the file checks': /dist\/(builder\/file-checks|checks\/files|messages\/english-files)\.js/,
  'the local readers': /dist\/readers\//,
  'the scope hooks': /dist\/react\/fields\//,
  locales: /dist\/locales\//,
  testing: /dist\/testing\//,
  compile: /dist\/compile\//,
};

/** Hooks that Get started's form does without, each with the files that only it needs. */
const OPTIONAL_HOOKS = {
  useControlledField: /\/(use-controlled-field|widget-binding)\.js/,
  useDraft: /\/draft\//,
  useErrors: /\/use-errors\.js/,
  useLimits: /\/(use-limits|field\/limits)\.js/,
  useList: /\/(use-list|list-binding|list-actions)\.js/,
  useOptional: /\/(use-optional|switch-optional)\.js/,
  useScopeIf: /\/use-scope-if\.js/,
  useValue: /\/(use-value|cleaned-value)\.js/,
  useWizard: /\/wizard\//,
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
      getStarted: await bundle(bundles['Polyvalid as in Get started']),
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

test.each(Object.entries(OPTIONAL_HOOKS))('a form with other hooks does not carry %s', (_, pattern) => {
  expect(modulesIn('everyHook', pattern)).not.toEqual([]);
  expect(modulesIn('getStarted', pattern)).toEqual([]);
});
