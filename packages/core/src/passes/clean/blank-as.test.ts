import { describe, expect, test, vi } from 'vitest';
import { engines } from '../../../test/engines.js';
import { found } from '../../../test/failures.js';
import { polymorphic, validator } from '../../index.js';
import { cleanedValueAt } from '../../internal.js';

const BLANKS = [{}, { a: undefined }, { a: null }, { a: '' }, { a: ' \n' }, { a: NaN }, { a: [] }];

describe.each(engines)('blankAs in %s', (_, prepare) => {
  const chain = (define) => prepare(validator((v) => define(v.ruleFor('a'))));

  test.each([
    ['asNumber', null],
    ['asNumber', 1],
    ['asDate', null],
    ['asDay', '2026-03-31'],
    ['asBoolean', undefined],
    ['asBoolean', true],
    ['asList', null],
    ['asList', []],
  ])('beside %s, on either side, every blank becomes %j', (conversion, replacement) => {
    const after = chain((rule) => rule[conversion]().blankAs(replacement));
    const before = chain((rule) => rule.blankAs(replacement)[conversion]());
    for (const input of BLANKS) {
      const results = [after.validate(input), before.validate(input, { ruleSets: 'other' })];
      for (const result of results) expect([found(result), result.value.a]).toEqual([[], replacement]);
      expect(after['~standard'].validate(input).value.a).toEqual(replacement);
    }
  });

  test('leaves zero, false and unreadable text alone', () => {
    const number = chain((rule) => rule.asNumber().blankAs(1));
    expect(number.validate({ a: '0' }).value).toEqual({ a: 0 });
    expect(found(number.validate({ a: 'two' }))).toEqual(['a:notANumber']);
    expect(chain((rule) => rule.asBoolean().blankAs(true)).validate({ a: false }).value).toEqual({
      a: false,
    });
  });

  test('keeps a cleared number in the JSON', () => {
    const { value } = chain((rule) => rule.asNumber().blankAs(null)).validate({ a: '' });
    expect(JSON.stringify(value)).toBe('{"a":null}');
  });

  test('makes a yes or no one that must be answered', () => {
    const rules = chain((rule) => rule.asBoolean().blankAs(undefined).notEmpty());
    expect(['', 'false', 'true'].map((a) => found(rules.validate({ a })))).toEqual([['a:notEmpty'], [], []]);
    expect(rules.isRequired({ a: 'true' }, 'a')).toBe(true);
  });

  test('a default is checked, and a field that has one is not required', () => {
    const rules = chain((rule) =>
      rule
        .asNumber()
        .blankAs(1)
        .notEmpty()
        .greaterThan((x) => x.least),
    );
    expect(found(rules.validate({ least: 1 }))).toEqual(['a:greaterThan']);
    expect(rules.isRequired({ least: 0 }, 'a')).toBe(false);
    expect(cleanedValueAt(rules, { a: '' }, ['a']).value).toBe(1);
  });

  test("a step of the app's own ahead of it is shown no blank", () => {
    const double = vi.fn((n) => n * 2);
    const rules = chain((rule) => rule.asNumber().clean(double).blankAs(null));
    expect(['', '2'].map((a) => rules.validate({ a }).value.a)).toEqual([null, 4]);
    expect(double.mock.calls).toEqual([[2]]);
  });

  test('gives each output a copy of its own', () => {
    const rules = chain((rule) => rule.blankAs({ tags: ['x'] }));
    rules.validate({}).value.a.tags.push('y');
    expect(rules.validate({}).value).toEqual({ a: { tags: ['x'] } });
  });

  test('makes up no parent, and no field that is left out', () => {
    const rules = prepare(
      validator((v) => {
        v.ruleFor('a.b').blankAs(1);
        v.ruleFor('c')
          .blankAs(1)
          .relevantWhen(() => false);
      }),
    );
    expect(rules.validate({}).value).toStrictEqual({});
  });

  test('in a child is not reached by a missing value, in a run or in a query', () => {
    const count = validator((v) => v.ruleFor('').asNumber().blankAs(1));
    const rules = chain((rule) => rule.setValidator(count));
    const both = (input) => [rules.validate(input).value.a, cleanedValueAt(rules, input, ['a']).value];
    expect([{}, { a: '' }].map(both)).toEqual([
      [undefined, undefined],
      [1, 1],
    ]);
  });

  test("works on a list's elements and in a variant", () => {
    const row = polymorphic().on('kind', {
      a: validator((v) => v.ruleForEach('counts').asNumber().blankAs(0)),
      b: validator(() => {}),
    });
    const rules = chain((rule) => rule.forEach((item) => item.setValidator(row)));
    const rows = ['a', 'b'].map((kind) => ({ kind, counts: ['', '2'] }));
    expect(rules.validate({ a: rows }).value.a).toEqual([{ kind: 'a', counts: [0, 2] }, rows[1]]);
  });

  test('is described, and takes no modifier that is meant for the conversion', () => {
    const rules = chain((rule) => rule.asNumber().blankAs(null).withMessage('Digits, please.'));
    expect(rules.describe().map(({ errorCode, ruleSets }) => [errorCode, ruleSets])).toEqual([
      ['asNumber', ['*']],
      ['blankAs', ['*']],
    ]);
    expect(rules.validate({ a: 'two' }).toString()).toBe('Digits, please.');
  });
});
