import { describe, expect, test } from 'vitest';
import { codes, found, runChain } from '../../test/failures.js';
import { validator } from '../index.js';
import { builtInChecks } from './built-in.js';

const Colour = { Red: 0, Green: 1, 0: 'Red', 1: 'Green' };
const blanks = [
  null,
  undefined,
  '',
  ' \t\n',
  '\u00a0',
  '\u3000',
  NaN,
  new Date(NaN),
  [],
  new Set(),
  new Map(),
  '\u200b',
  '\u2060\u00ad \u200e',
  '\u3164\u2800',
  '\0',
  new File([], ''),
];
const answers = [
  0,
  -0,
  false,
  0n,
  'a',
  '0',
  [undefined],
  {},
  new Date(0),
  new Set([0]),
  new File([], 'a'),
  new File(['x'], ''),
  { name: '', size: 0 },
  '\u200ba',
  '❤️',
  'é',
];
const notNumbers = [
  '',
  ' ',
  '1,5',
  '1 000',
  '1,000',
  '１８',
  '0x10',
  '0b1',
  '1_0',
  '$5',
  '5%',
  '−5',
  '(5)',
  'Infinity',
  '1e999',
  '.',
  NaN,
];

/** Each check, its arguments, and the values that pass, fail, and fail as something else. */
const table = [
  ['notNull', [], { pass: ['', 0, false, NaN], fail: [null, undefined] }],
  ['null', [], { pass: [null, undefined], fail: ['', 0, false] }],
  ['notEmpty', [], { pass: answers, fail: blanks }],
  ['checked', [], { pass: [true], fail: [false, null, undefined, 'true', 'on', 'indeterminate', 1] }],
  ['empty', [], { pass: blanks, fail: answers }],
  [
    'length',
    [2, 3],
    { pass: ['ab', 'abc', '😀'], fail: ['', 'a', 'abcd'], invalidType: [12, ['a', 'b'], { length: 2 }] },
  ],
  ['length', [2], { pass: ['ab'], fail: ['a', 'abc'] }],
  ['minimumLength', [2], { pass: ['ab', '  '], fail: ['a'], invalidType: [100] }],
  ['maximumLength', [2], { pass: ['', 'ab'], fail: ['abc'], invalidType: [1] }],
  [
    'minimumCount',
    [1],
    {
      pass: [[0], new Set([0]), new Map([[0, 0]]), { a: 0 }],
      fail: [[], {}],
      invalidType: ['a', 1, new Date()],
    },
  ],
  ['maximumCount', [1], { pass: [[], [0]], fail: [[0, 1], { a: 0, b: 1 }] }],
  ['equal', ['7'], { pass: ['7', 7], fail: ['007', '7 ', null, undefined] }],
  [
    'equal',
    [18],
    { pass: [18, '18', ' 18.0 ', 18n], fail: [17, '17'], notANumber: ['x'], invalidType: [[18], true] },
  ],
  ['equal', [true], { pass: [true], fail: [false, undefined], invalidType: ['true', 1] }],
  ['equal', [null], { pass: [null, undefined], fail: [0, ''] }],
  [
    'equal',
    [new Date(5000)],
    {
      pass: [new Date(5000), '1970-01-01T00:00:05Z'],
      fail: [new Date(5001)],
      notADate: ['x', new Date(NaN)],
    },
  ],
  ['notEqual', ['a'], { pass: ['A', ''], fail: ['a'] }],
  ['notEqual', [0], { pass: [1], fail: [0, -0, '0'], notANumber: [''] }],
  ['lessThan', [18], { pass: [17, '17.9', -Infinity], fail: [18, '18', 19n], notANumber: notNumbers }],
  ['lessThanOrEqualTo', [18], { pass: [18, '18'], fail: [18.01, Infinity] }],
  [
    'greaterThan',
    [0],
    {
      pass: [1, '1e-3', '.5', '5.', '+5'],
      fail: [0, '-0'],
      invalidType: [true, [1], {}, new Date(), Symbol('a')],
    },
  ],
  [
    'greaterThanOrEqualTo',
    [18],
    { pass: [18, '18', ' 18 ', '1e3', '018', '\u00a018'], fail: ['9'], notANumber: notNumbers },
  ],
  ['greaterThan', [2n ** 64n], { pass: [2n ** 64n + 1n], fail: [2n ** 64n] }],
  [
    'greaterThan',
    ['09:30'],
    {
      pass: ['10:00', '09:30:00.001'],
      fail: ['09:30', '09:30:00', '9:45', 'soon', '25:00', '10:60', '2026-03', 10],
    },
  ],
  ['lessThanOrEqualTo', ['24:00'], { pass: ['23:59:59.999', '00:00'], fail: ['', '24:01'] }],
  ['lessThan', ['36:00'], { pass: ['35:59', '09:00'], fail: ['36:00', ''] }],
  ['lessThan', ['m'], { pass: ['a'], fail: ['z', '09:00'] }],
  [
    'greaterThan',
    ['2026-03'],
    { pass: ['2026-04', '2027-01'], fail: ['2026-03', '2026-13', '2026-W20', 'May'] },
  ],
  ['greaterThan', ['2026-W09'], { pass: ['2026-W10'], fail: ['2026-W09', '2026-W54', '2027-01'] }],
  ['equal', ['09:00'], { pass: ['09:00:00', '09:00:00.000'], fail: ['09:00:01', '9:00'] }],
  [
    'lessThanOrEqualTo',
    [9007199254740992n],
    {
      pass: ['9007199254740992', '9007199254740992.000', 2 ** 53],
      fail: ['9007199254740993', '9.007199254740993e15', 9007199254740993n],
    },
  ],
  [
    'greaterThanOrEqualTo',
    ['-9007199254740993'],
    { pass: [-9007199254740993n, -(2 ** 53)], fail: ['-9007199254740993.1'] },
  ],
  ['greaterThan', [0.1], { pass: ['0.10000000000000000001'], fail: [0.1, '0.1', '0.100', '1e-1'] }],
  ['greaterThan', [0], { pass: ['1e-999999999'], fail: ['-1e-999999999', '0e5'] }],
  ['inclusiveBetween', [1, 3], { pass: [1, '3'], fail: [0, 4], notANumber: [NaN] }],
  ['exclusiveBetween', [1, 3], { pass: [2, '1.1'], fail: [1, 3] }],
  ['matches', [/^a/g], { pass: ['ab', 'ab', 'ab'], fail: ['ba', ''], invalidType: [1] }],
  ['matches', ['^\\d+$'], { pass: ['12'], fail: ['1a'] }],
  [
    'emailAddress',
    [],
    {
      pass: [
        "o'neil@example.com",
        'a+b@example.com',
        '用户@例子.example',
        'a@b',
        'a@example.com ',
        'root@localhost',
        'a.b@xn--bcher-kva.example',
        'अजय@डाटा.भारत',
      ],
      fail: [
        '',
        'a',
        '@b',
        'a@',
        'a b@example.com',
        'a@b c',
        'a@@b',
        'a@b\nc',
        'ann@example,com',
        'ann@example..com',
        '<ann@example.com>',
        'mailto:ann@example.com',
        'ann@example.com.',
        'ann@.com',
        '.ann@example.com',
        'a..b@example.com',
        'ann@example.com;',
        'ann@-example.com',
        'ann@example.com/',
        'ann@example，com',
        '(ann)@example.com',
        'ann\u200b@example.com',
        'ann@example.com\u200e',
        `${'a'.repeat(250)}@b.cd`,
      ],
      invalidType: [1],
    },
  ],
  [
    'emailAddress',
    ['public'],
    { pass: ['ann@example.com', '用户@例子.广告'], fail: ['ann@example', 'ann.lee@example', 'ann@example.'] },
  ],
  [
    'creditCard',
    [],
    {
      pass: ['4111 1111 1111 1111', '5555-5555-5555-4444', '378282246310005'],
      fail: ['', ' ', '-', '0', '4111111111111112', '4111x1111'],
    },
  ],
  [
    'url',
    [],
    {
      pass: ['https://example.com', 'HTTP://example.com:80/a?b#c', 'https://例子.example'],
      fail: [
        '',
        'example.com',
        'http:example.com',
        'javascript:alert(1)',
        'https://',
        'https://a b',
        'https://a:x',
      ],
    },
  ],
  ['oneOf', [['a', 2]], { pass: ['a', 2, '2'], fail: ['A', '', 3, ['a']] }],
  ['isInEnum', [Colour], { pass: [0, 1, '1'], fail: [2, 'Red', ''] }],
  ['isInEnum', [{ A: 'a' }], { pass: ['a'], fail: ['A'] }],
  ['isEnumName', [Colour], { pass: ['Red'], fail: ['red', '0', 'constructor'], invalidType: [0] }],
  ['isEnumName', [Colour, false], { pass: ['rED'], fail: ['blue'] }],
  [
    'integer',
    [],
    {
      pass: [0, -3, 1e21, '4', '4.0', '1e3', 5n],
      fail: [1.5, '1.5', '1e-1'],
      notANumber: ['x', NaN, Infinity],
      invalidType: [true],
    },
  ],
  [
    'precisionScale',
    [4, 2],
    {
      pass: [0, 12.34, '-99.99', 0.05, '001.5'],
      fail: [123, 1.234, '1.230', 1e-7, 1e21],
      notANumber: ['1,5'],
    },
  ],
  ['precisionScale', [4, 2, true], { pass: ['1.2300', '10.000'], fail: ['1.231', '100'] }],
];

describe.each(table)('%s(%o)', (name, args, { pass, fail, ...faults }) => {
  test.each(Object.entries({ '': pass, [name]: fail, ...faults }))('gives "%s"', (code, values) => {
    expect(values.map((value) => codes((rule) => rule[name](...args), value))).toEqual(
      values.map(() => code),
    );
  });
});

test('the table above has every check', () => {
  expect(new Set(table.map(([name]) => name))).toEqual(new Set(Object.keys(builtInChecks)));
});

test('null and undefined fail only notNull, notEmpty, checked and equal', () => {
  const failing = table.filter(([name, args]) =>
    [null, undefined].some((value) => codes((rule) => rule[name](...args), value)),
  );
  expect(new Set(failing.map(([name]) => name))).toEqual(
    new Set(['notNull', 'notEmpty', 'checked', 'equal']),
  );
});

test.each([
  ['length', [5, 2]],
  ['length', [-1, 2]],
  ['length', []],
  ['minimumLength', [1.5]],
  ['maximumCount', ['3']],
  ['inclusiveBetween', [3, 1]],
  ['inclusiveBetween', [1, new Date()]],
  ['exclusiveBetween', [1]],
  ['greaterThan', [NaN]],
  ['lessThan', [new Date(NaN)]],
  ['lessThan', ['03/04/2026']],
  ['precisionScale', [2, 3]],
  ['matches', []],
  ['emailAddress', ['private']],
  ['oneOf', ['ab']],
  ['isInEnum', []],
])('%s(%o) throws where it is defined', (name, args) => {
  expect(() => codes((rule) => rule[name](...args), null)).toThrow(
    new RegExp(`^${name}\\(.*is not a valid rule`),
  );
});

describe('a bound that is another field', () => {
  const above = (value, min) => codes((rule) => rule.greaterThan((x) => x.min), value, { min });

  test('two numeric texts compare as numbers', () => {
    expect([above('10', '9'), above('9', '10'), above(10, '9')]).toEqual(['', 'greaterThan', '']);
  });

  test.each(blanks.slice(0, 8))('is skipped while it is %o', (blank) => {
    expect(above(-1, blank)).toBe('');
  });

  test('lets nothing pass while it cannot be read', () => {
    expect([above('10', '1,5'), above('03/04/2026', '02/05/2026')]).toEqual(['greaterThan', 'greaterThan']);
  });

  test.each([
    ['maximumLength', ['', '3', 3], ['abc', '2', -1, { toString: 1 }, Symbol('s')]],
    ['matches', [null, 'b'], ['(', { toString: 1 }]],
    ['oneOf', [['abc']], [null, 'abc']],
  ])(
    '%s reads its argument as an input would give it, and nothing passes a broken one',
    (name, good, bad) => {
      const code = (given) => codes((rule) => rule[name]((x) => x.given), 'abc', { given });
      expect([...good, ...bad].map(code)).toEqual([...good.map(() => ''), ...bad.map(() => name)]);
    },
  );

  test('works for lengths, ranges, patterns and choices', () => {
    const siblings = { low: 2, high: null, pattern: /b/y, choices: ['a'] };
    const chain = (rule) =>
      rule
        .length(
          (x) => x.low,
          (x) => x.high,
        )
        .matches((x) => x.pattern)
        .oneOf((x) => x.choices);
    expect(codes(chain, 'c', siblings)).toBe('length,matches,oneOf');
    expect([codes(chain, 'bb', siblings), codes(chain, 'bb', siblings)]).toEqual(['oneOf', 'oneOf']);
    expect(
      codes(
        (rule) =>
          rule.inclusiveBetween(
            (x) => x.low,
            (x) => x.high,
          ),
        1,
        siblings,
      ),
    ).toBe('inclusiveBetween');
  });

  test("equal names the other field, and does not show the field's value", () => {
    expect(
      runChain((rule) => rule.equal((x) => x.newPassword), 'a', { newPassword: 'secret' }).toString(),
    ).toBe('Value must match New password.');
  });
});

test('a value that cannot be read is reported once, with the form wanted, and reaches no later check', () => {
  const result = runChain(
    (rule) =>
      rule
        .greaterThan(0)
        .withMessage('Too small')
        .lessThan(9)
        .must(() => false),
    '1,5',
  );
  expect(result.toString()).toBe('Value must be a number like 1234.5.');
});

test('long hostile text is checked', () => {
  const texts = ['1', '0', ' ', 'a@', '1.', 'a.'].map((unit) => `${unit.repeat(200_000)}@ x`);
  for (const text of texts) {
    const chain = (rule) => rule.emailAddress().creditCard().url().precisionScale(4, 2);
    expect(codes(chain, text)).toBe('emailAddress,creditCard,url,notANumber');
  }
});

describe('unique', () => {
  test('marks each later duplicate at its own field, and no blank', () => {
    const rows = ['a', 'b', 'a', '', '', 'a'].map((name) => ({ name }));
    const result = runChain((rule) => rule.unique((row) => row.name), [...rows, null, 5]);
    expect(found(result)).toEqual([
      'value[2].name:unique',
      'value[5].name:unique',
      'value[7].name:invalidType',
    ]);
    expect(result.errors[0]).toMatchObject({
      attemptedValue: 'a',
      errorMessage: 'Name is already in the list.',
    });
  });

  test('compares plain items, dates by time, and normalised values', () => {
    expect(found(runChain((rule) => rule.unique(), [1, new Date(1), '1', new Date(1)]))).toEqual([
      'value[3]:unique',
    ]);
    const ignoringCase = (rule) =>
      rule.unique(
        (x) => x,
        (text) => text.toLowerCase(),
      );
    expect(found(runChain(ignoringCase, { x: 'A', y: 'a' }))).toEqual(['value.y:unique']);
    expect(codes((rule) => rule.unique(), 'aa')).toBe('invalidType');
  });
});

test.each([
  [
    (rule) => rule.greaterThan('10:00'),
    ['soon', '09:00'],
    ['must look like 09:30', 'must be later than 10:00'],
  ],
  [
    (rule) => rule.lessThanOrEqualTo('2026-03'),
    ['2026-04', 'May'],
    ['must be 2026-03 or earlier', 'must look like 2026-03'],
  ],
  [
    (rule) => rule.inclusiveBetween('2026-W01', '2026-W09'),
    ['9', '2026-W10'],
    ['must look like 2026-W14', 'must be from 2026-W01 to 2026-W09'],
  ],
  [
    (rule) => rule.exclusiveBetween('2026-01-01', '2026-02-01'),
    ['2026-02-01'],
    ['must be later than Jan 1, 2026 and earlier than Feb 1, 2026'],
  ],
  [
    (rule) => rule.notEmpty(),
    ['', [], null, new Set()],
    ['is required', 'must have at least one item', 'is required', 'must have at least one item'],
  ],
])('one rule words each value as fits it: %#', (chain, values, messages) => {
  const rules = validator((v) => chain(v.ruleFor('a')));
  expect(values.map((a) => rules.validate({ a }).toString())).toEqual(messages.map((text) => `A ${text}.`));
});

test('a catalogue with no wording for a list or a time keeps its own general one', () => {
  const locale = { tag: 'nl', messages: { notEmpty: 'Verplicht', lessThan: 'Te groot' } };
  const rules = validator((v) => [v.ruleFor('a').notEmpty(), v.ruleFor('b').lessThan('09:00')]);
  expect(rules.validate({ a: [], b: '10:00' }, { locale }).toString()).toBe('Verplicht\nTe groot');
});
