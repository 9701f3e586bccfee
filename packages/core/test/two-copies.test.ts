// An app loads the package twice when its rules come from a package with a copy of its own.
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { found } from './failures.js';

async function load() {
  vi.resetModules();
  const entries = [
    import('../src/index.js'),
    import('../src/compile/index.js'),
    import('../src/internal.js'),
  ];
  return Object.assign({}, ...(await Promise.all(entries)));
}

const ours = await load();
const theirs = await load();

const row = theirs.validator((v) => {
  v.ruleFor('n').asNumber().notEmpty();
  v.ruleFor('deep.name').notEmpty();
});
const withRelevance = theirs.validator((v) => {
  v.include(row);
  v.ruleFor('note')
    .relevantWhen((x) => x.n > 1)
    .notEmpty();
});

test('the copies are two', () => {
  expect(ours.validator).not.toBe(theirs.validator);
});

describe.each([
  ['included', (rules) => ours.validator((v) => v.include(rules))],
  ['from a factory', (rules) => ours.validator((v) => v.include(() => rules))],
  ['as a variant', (rules) => ours.polymorphic().otherwise(rules)],
  ['compiled here', (rules) => ours.compile(rules)],
  ['compiled there', (rules) => ours.validator((v) => v.include(theirs.compile(rules)))],
])("the other copy's validator, %s", (_, adopt) => {
  test.each([
    { n: 'abc', deep: { name: 'x' } },
    { n: ' 2', deep: {}, note: '' },
    { n: '1', deep: 'text', note: '' },
  ])('gives its own result for %j', (input) => {
    for (const rules of [row, withRelevance]) {
      const [result, own] = [adopt(rules).validate(input), rules.validate(input)];
      expect(own.isValid).toBe(false);
      expect([result.errors, result.value]).toEqual([own.errors, own.value]);
    }
  });
});

test("the field queries read the other copy's rules", () => {
  expect(ours.fieldRules(withRelevance, { n: '2' }, ['note'])).toMatchObject({
    isRelevant: true,
    isRequired: true,
  });
  expect(ours.cleanedValueAt(withRelevance, { n: 'abc' }, ['n']).value).toBeUndefined();
});

test("the other copy's shaped validator works, also where it has to wait", async () => {
  const schema = z.object({ n: z.string().refine(async (n) => n !== 'x'), note: z.string().optional() });
  const shaped = theirs.shaped(schema, (v) => v.ruleFor('note').relevantWhen((x) => x.n === '2'));
  const rules = ours.validator((v) => v.ruleFor('a').setValidator(shaped));
  expect(found(await rules.validateAsync({ a: { n: 'x' } }))).toEqual(['a.n:schema']);
  expect((await rules.validateAsync({ a: { n: '1', note: 5 } })).value).toStrictEqual({ a: { n: '1' } });
});

test("the other copy's own check works in a chain", () => {
  const even = theirs.defineCheck({ code: 'even', test: (n) => n % 2 === 0, message: 'Odd.' });
  expect(
    ours
      .validator((v) => v.ruleFor('n').use(even()))
      .validate({ n: 1 })
      .toString(),
  ).toBe('Odd.');
});

test('a rule that the other copy adds later is heard of', () => {
  const variants = theirs.polymorphic().otherwise('ignore');
  const rules = ours.compile(ours.validator((v) => v.include(variants)));
  const input = { kind: 'row', n: 'abc', deep: { name: 'x' } };
  expect(found(rules.validate(input))).toEqual([]);
  variants.case('kind', 'row', row);
  expect(found(rules.validate(input))).toEqual(['n:notANumber']);
});

test('configure reaches both', ({ onTestFinished }) => {
  const before = ours.configure({ locale: { tag: 'en', messages: { notEmpty: 'Missing.' } } });
  onTestFinished(() => ours.configure(before));
  expect(row.validate({ n: 1 }).toString()).toBe('Missing.');
});

test('a validator of a version whose rules this one cannot run is refused, wherever it is given', () => {
  // The definitions of 0.1 have no format.
  const old = { '~definition': { ...row['~definition'], format: undefined } };
  const uses = [
    () => ours.validator((v) => v.include(old)),
    () => ours.validator((v) => v.include(() => old)).validate({}),
    () => ours.polymorphic().otherwise(old),
    () => ours.compile(old),
    () => ours.fieldRules(old, {}, ['n']),
    () => new ours.LiveRunner().runAtOnce(old, {}, {}),
  ];
  for (const use of uses) expect(use).toThrow('another version of @polyvalid/core');
});
