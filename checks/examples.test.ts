import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { repository, run } from './commands.ts';
import { compileIn } from './type-check.ts';

const app = inject('app');
const docs = readdirSync(join(repository, 'docs')).filter((name) => name.endsWith('.md'));
const pages = [
  'README.md',
  'packages/core/README.md',
  'packages/resolver/README.md',
  ...docs.map((name) => `docs/${name}`),
];

const examples = Object.fromEntries(
  pages.flatMap((page) =>
    [...readFileSync(join(repository, page), 'utf8').matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(
      ([, extension, source], i) => [`${page.replace(/\W/g, '-')}-${i}.${extension}`, source],
    ),
  ),
);

test.each([
  ['5.4', 'nodenext', 'nodenext'],
  ['5.4', 'esnext', 'bundler'],
  ['newest', 'nodenext', 'nodenext'],
  ['newest', 'esnext', 'bundler'],
])(
  'every example in the manual compiles on TypeScript %s with %s and %s',
  (compiler, module, moduleResolution) => {
    expect(Object.keys(examples).length).toBeGreaterThan(12);
    const options = { module, moduleResolution, declaration: true };
    expect(compileIn(app, `examples-${compiler}-${module}`, examples, compiler, options)).toBe('');
  },
);

test("the README's example runs", () => {
  compileIn(app, 'readme', { 'example.tsx': examples['README-md-0.tsx'] }, '5.4');
  const script = `
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { Steps, wizard } from './readme/example.js';
    const steps = [{ kind: 'person', firstName: '' }, { kind: 'vehicle', model: '' }];
    console.log(JSON.stringify([wizard.validate({ steps }).toDictionary(), renderToString(createElement(Steps, { steps }))]));`;
  const [errors, html] = JSON.parse(run(app, 'node', '--input-type=module', '-e', script));
  expect(errors).toEqual({
    'steps[0].firstName': ['First name is required.'],
    'steps[1].model': ['Model is required.'],
  });
  expect(html).toMatch(/name="steps\.0\.firstName".*name="steps\.1\.model"/);
});
