import { expect, test } from 'vitest';
import { validator } from '../index.js';
import { compile } from './index.js';

test.each([
  ['length', 2, 4],
  ['length', 2],
  ['minimumLength', 2],
  ['maximumLength', 2],
  ['lessThan', 2],
  ['lessThanOrEqualTo', 2.5],
  ['greaterThan', -2],
  ['greaterThanOrEqualTo', 2],
  ['greaterThan', '2'],
  ['inclusiveBetween', 2, 4],
  ['exclusiveBetween', 2, 4],
  ['equal', 2],
  ['equal', 'aa'],
  ['matches', /^a{2,3}$/],
  ['matches', /^a{2,3}$/g],
  ['matches', /aa/y],
])('compiled, %s(%o) agrees with the engine on both sides of its bounds', (name, ...args) => {
  const rules = validator((v) => v.ruleFor('a')[name](...args));
  const values = [
    -3,
    -2,
    -1,
    1,
    2,
    2.5,
    3,
    4,
    5,
    NaN,
    '2',
    '',
    'a',
    'aa',
    'aaa',
    'aaaa',
    'aaaaa',
    ['a', 'a'],
    true,
    null,
  ];
  const results = (each) => values.map((a) => each.validate({ a }).toString());
  expect(results(compile(rules))).toEqual(results(rules));
});

test('a match that needs backtracking, or is not ASCII, still passes', () => {
  const rules = compile(validator((v) => v.ruleFor('a').matches(/^\S+x$/)));
  expect(['aax', 'éx', 'a x'].map((a) => rules.validate({ a }).isValid)).toEqual([true, true, false]);
});
