import { validator } from '@polyvalid/core';
import { en } from '@polyvalid/core/locales/en';
import { describe, expect, test } from 'vitest';
import { readExamples } from '../src/examples.ts';
import { idOf } from '../src/import-examples.ts';
import { moduleOfSnippet } from '../src/rule-snippet.ts';

const snippets = readExamples().filter(({ source }) =>
  /^export const claims: unknown\[\] = \[\{/m.test(source),
);
const worded = (verb) => (failure) => `${verb} as ${failure.errorCode}: ${failure.errorMessage}`;

describe.each(snippets)('$page: $heading', (snippet) => {
  test('the rule does what its comments say', async () => {
    const { rules, claims } = await import(/* @vite-ignore */ idOf(snippet));
    const found = [];
    for (const claim of claims) {
      const { errors, warnings, value } = await rules.validateAsync(claim.input);
      const failures = [...errors.map(worded('fails')), ...warnings.map(worded('warns'))];
      found.push({ input: claim.input, failures, ...(claim.output && { output: value }) });
    }
    expect(found).toStrictEqual(claims);
  });
});

test('each check that has a message shows its code and that message, under its own name', () => {
  let chain;
  validator((v) => (chain = v.ruleFor('name')));
  // The message of `mustAsync` is that of `must`.
  const checks = Object.keys(en.messages).filter((key) => key in chain && key !== 'mustAsync');
  const isShown = (code) =>
    snippets.some(({ heading, source }) => heading === code && source.includes(`"fails as ${code}: `));
  expect(checks).toContain('notEmpty');
  expect([...checks, 'fileType', 'maximumFileSize'].filter((code) => !isShown(code))).toEqual([]);
});

test('a comment that looks like a claim, and is none, is refused', () => {
  expect(() => moduleOfSnippet("v.ruleFor('a').null();\n// { a: 1 } is wrong\n")).toThrow(/must say passes/);
});
