import { expect, inject, test } from 'vitest';
import { asFiles, readExamples } from '../apps/manual-tests/src/examples.ts';
import { run } from './commands.ts';
import { compileIn } from './type-check.ts';

const app = inject('app');
const manual = readExamples();

const examples = Object.fromEntries(Array.from(asFiles(manual), ([file, { source }]) => [file, source]));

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
  compileIn(app, 'readme', { 'example.tsx': manual[0].source }, '5.4');
  const script = `
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { Pay, rules } from './readme/example.js';
    console.log(JSON.stringify([rules.validate({ method: 'bank', iban: '' }).toDictionary(), renderToString(createElement(Pay))]));`;
  const [errors, html] = JSON.parse(run(app, 'node', '--input-type=module', '-e', script));
  expect(errors).toEqual({ iban: ['Iban is required.'] });
  expect(html).toMatch(/<select [^>]*name="method".*<input [^>]*name="number"/);
});
