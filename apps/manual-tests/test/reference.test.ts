import { validator } from '@polyvalid/core';
import {
  useControlledField,
  useDraft,
  useField,
  useFluentForm,
  useList,
  useOptional,
  useVariant,
  useWizard,
} from '@polyvalid/react-hook-form';
import { renderHook } from '@testing-library/react';
import { join } from 'node:path';
import { format } from 'oxfmt';
import { useForm } from 'react-hook-form';
import { afterAll, describe, expect, test } from 'vitest';
import formatOptions from '../../../.oxfmtrc.json' with { type: 'json' };
import { REPOSITORY } from '../src/examples.ts';
import { CHAIN_TYPES, readExports } from '../src/reference/entries.ts';
import { referencePages } from '../src/reference/pages.ts';
import { entryPoints, openProgram } from '../src/reference/program.ts';
import { examplesByDeclaration } from '../src/reference/usage.ts';

const markdownOptions = formatOptions.overrides.find(({ files }) => files.includes('*.md')).options;

const program = openProgram();
afterAll(program.close);

const exports = readExports(program);
const entries = exports.flatMap((entry) => [entry, ...entry.members]);
const usage = examplesByDeclaration(program);
const pages = referencePages(exports, usage);
const headingsOf = (list) => list.map(({ heading }) => heading);

test('every example compiles', () => {
  expect(program.errors()).toBe('');
});

test.each(program.examples.filter(({ source }) => source.includes('@ts-expect-error')))(
  '$heading: the comment quotes the compiler',
  (example) => {
    for (const quote of example.source.match(/(?<=@ts-expect-error ).+/g))
      expect(program.expectedErrors(example)).toContain(quote);
  },
);

test.each([...pages.keys()])('%s is up to date, or else run `npx pnpm reference`', async (page) => {
  const { code } = await format(page, pages.get(page), { ...formatOptions, ...markdownOptions });
  await expect(code).toMatchFileSnapshot(join(REPOSITORY, 'docs', page));
});

// A plain member of a type, such as `message: string`, may speak for itself.
test('every export, hook member and chain method has a description', () => {
  const described = exports.flatMap((entry) =>
    entry.isType && !CHAIN_TYPES.includes(entry.name) ? [entry] : [entry, ...entry.members],
  );
  const bare = described.filter(({ forms }) => !forms.some(({ description }) => description));
  expect(headingsOf(bare)).toEqual([]);
});

test('every function and method is in an example', () => {
  const unused = entries.filter(({ isCallable, ids }) => isCallable && !ids.some((id) => usage.has(id)));
  expect(headingsOf(unused)).toEqual([]);
});

// The pages come from the types. These names come from the running code, so that a gap in the generator shows.
describe('a heading, and so an anchor, stands for', () => {
  const headings = new Set(
    [...pages.values()].flatMap((text) => text.match(/(?<=^#+ (?:type |class )?)\S+$/gm)),
  );
  const missing = (names) => names.filter((name) => !headings.has(name));

  test.each(entryPoints())('each export of $specifier', async ({ path }) => {
    const names = Object.keys(await import(/* @vite-ignore */ path));
    expect(names).not.toEqual([]);
    expect(missing(names)).toEqual([]);
  });

  test('each method of a chain', () => {
    let chain;
    validator((v) => (chain = v.ruleForEach('tags')));
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(chain));
    expect(methods).toContain('notEmpty');
    // `addCheck` is how `defineCheck` reaches the chain, and is not in its type.
    expect(missing(methods)).toEqual(['constructor', 'addCheck']);
  });

  test('each member of a hook', () => {
    const rules = validator(() => {});
    const { result } = renderHook(() => {
      const form = useFluentForm({
        validator: rules,
        defaultValues: { name: '', tags: [], pet: { kind: 'cat' } },
      });
      const plain = useForm();
      return {
        useFluentForm: Object.fromEntries(Object.entries(form).filter(([name]) => !(name in plain))),
        useField: useField(form.scope.at('name')),
        useControlledField: useControlledField(form.scope.at('name')),
        useList: useList(form.scope.at('tags')),
        useOptional: useOptional(form.scope.at('pet'), { kind: 'cat' }),
        useDraft: useDraft(form, { key: 'reference', version: 1 }),
        useVariant: useVariant(form.scope.at('pet'), 'kind', { cat: {} }),
        useWizard: useWizard(form, { steps: [{ id: 'only', fields: [] }] }),
      };
    });
    const members = Object.entries(result.current).flatMap(([hook, returned]) =>
      Object.keys(returned).map((name) => `${hook}().${name}`),
    );
    expect(missing(members)).toEqual([]);
  });
});
