import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { repository, run } from './commands.ts';

const app = inject('app');
const here = join(repository, 'checks');

test.each(inject('tarballs').map((path) => [path.split('/').at(-1), path]))(
  '%s is well formed',
  (_, tarball) => {
    expect(run(here, 'node_modules/.bin/publint', 'run', tarball, '--strict')).toContain('All good');
    const locale = tarball.includes('polyvalid-core') ? ['--include-entrypoints', 'locales/de'] : [];
    expect(
      run(
        here,
        'node_modules/.bin/attw',
        tarball,
        '--profile',
        'esm-only',
        '--no-definitely-typed',
        ...locale,
      ),
    ).toContain('(ESM)');

    const files = run(here, 'tar', '-tzf', tarball).split('\n');
    const wanted = ['README.md', 'LICENSE', 'dist/index.d.ts', 'dist/index.js.map', 'src/index.ts'];
    expect(files).toEqual(expect.arrayContaining(wanted.map((file) => `package/${file}`)));
    expect(files.filter((file) => file.includes('.test'))).toEqual([]);
  },
);

const validate = `
  const { validator } = require('@polyvalid/core');
  const { compile } = require('@polyvalid/core/compile');
  const { fluentResolver, errorAt } = require('@polyvalid/react-hook-form');
  const rules = compile(validator((v) => v.ruleFor('name').notEmpty()));
  fluentResolver(rules)({}, undefined, { fields: {} }).then(({ errors }) => console.log(errorAt(errors, 'name').message));`;

test.each([
  ['with require', []],
  ['as a server component would load it', ['--conditions=react-server']],
  ['where code generation is forbidden', ['--disallow-code-generation-from-strings']],
])('a form validates %s', (_, flags) => {
  expect(run(app, 'node', ...flags, '--input-type=commonjs', '-e', validate)).toBe('Name is required.\n');
});

test("exactly the modules that import React are marked 'use client'", () => {
  const dist = join(app, 'node_modules/@polyvalid/react-hook-form/dist');
  const modules = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.js'));
  const matching = (pattern) =>
    modules.filter((file) => pattern.test(readFileSync(join(dist, file), 'utf8')));
  expect(matching(/^'use client';/)).toEqual(matching(/from 'react(-hook-form)?'/));
  expect(matching(/^'use client';/)).toContain('react/form/use-fluent-form.js');
});
