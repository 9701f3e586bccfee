import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validator } from '../index.js';
import { compile } from './index.js';
import { patternScanner } from './pattern-scanner.js';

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
  ['matches', /^a{2,3}$/g],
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

test('a scanner accepts nothing that its pattern refuses', () => {
  const atoms = [
    'a',
    'B',
    '.',
    '\\d',
    '\\S',
    '\\.',
    '\\$',
    '\\\\',
    '[^@\\s]',
    '[a\\]-]',
    '[]',
    '[^]',
    '😀',
    '(a)',
    '\\x61',
  ];
  const repeated = fc.tuple(
    fc.constantFrom(...atoms),
    fc.constantFrom('', '', '?', '*', '+', '+?', '{2}', '{1,}', '{0,2}'),
  );
  const piece = fc.oneof({ weight: 9, arbitrary: repeated }, fc.constantFrom('|', '\\b', '$'));
  const text = fc.string({
    unit: fc.constantFrom('a', 'a', 'b', '1', '.', '$', '\\', ' ', '\n', '😀', ']'),
    maxLength: 4,
  });
  let accepted = 0;
  const cases = [
    fc.array(piece, { maxLength: 3 }),
    fc.constantFrom('$', '$', ''),
    fc.constantFrom('', 'i', 'u', 'ms'),
    fc.array(text, { minLength: 30 }),
  ];
  fc.assert(
    fc.property(...cases, (pieces, end, flags, texts) => {
      const source = ['^', ...pieces.flat(), end].join('');
      const pattern = new RegExp(source, flags);
      const passing = texts.filter(patternScanner(pattern) ?? (() => false));
      expect(passing.filter((one) => !pattern.test(one))).toEqual([]);
      accepted += passing.length;
    }),
    { seed: 20_261_220, numRuns: 1500 },
  );
  expect(accepted).toBeGreaterThan(1000);
});

test('a match that needs backtracking, or is not ASCII, still passes', () => {
  const rules = compile(validator((v) => v.ruleFor('a').matches(/^\S+x$/)));
  expect(['aax', 'éx', 'a x'].map((a) => rules.validate({ a }).isValid)).toEqual([true, true, false]);
});
