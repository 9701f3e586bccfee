import { CalendarDate } from '@internationalized/date';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { describe, expect, test, vi } from 'vitest';
import { codes, runChain } from '../../../test/failures.js';
import { validator } from '../../index.js';
import { localDate, localNumber } from '../../readers/index.js';
import { de } from '../../locales/de.js';
import { es } from '../../locales/es.js';
import { fr } from '../../locales/fr.js';
import { it } from '../../locales/it.js';
import { ja } from '../../locales/ja.js';
import { pt } from '../../locales/pt.js';
import { ru } from '../../locales/ru.js';
import { tr } from '../../locales/tr.js';
import { zh } from '../../locales/zh.js';

const day = new Date(2026, 2, 31);
const file = new File(['a'], 'a');
const blanksStay = [
  [null, null],
  [undefined, undefined],
  ['', undefined],
  [' \u200b', undefined],
];

/** Each step, what it makes of values, and the values that it refuses. */
describe.each([
  [
    'trim',
    [
      [' a b\n', 'a b'],
      ['\u200b ', ''],
      [null, null],
      [undefined, undefined],
    ],
    { invalidType: [1, { $ne: null }, ['a']] },
  ],
  [
    'asNumber',
    [
      ...blanksStay,
      [NaN, undefined],
      [' 3 ', 3],
      ['-1.50', -1.5],
      ['1e21', 1e21],
      [0, 0],
      [5n, 5],
      [new Decimal('1.5'), 1.5],
    ],
    { notANumber: ['1,5', '0x10', '9007199254740993', Infinity], invalidType: [true, ['1'], {}, day] },
  ],
  [
    'asDate',
    [
      ...blanksStay,
      [new Date(NaN), undefined],
      ['2026-03-31', day],
      ['1970-01-01T00:00Z', new Date(0)],
      [day, day],
      [dayjs(day), day],
      [new CalendarDate(2026, 3, 31), day],
    ],
    { notADate: ['31.03.2026', '2026-02-30', dayjs('nope')], invalidType: [5, {}] },
  ],
  [
    'asBoolean',
    [
      ['on', true],
      ['true', true],
      [true, true],
      ['false', false],
      [false, false],
      ['', false],
      [null, false],
      [undefined, false],
    ],
    { invalidType: ['maybe', 1, ['on']] },
  ],
  [
    'asList',
    [
      [undefined, []],
      [null, []],
      ['', []],
      [new File([], ''), []],
      ['a', ['a']],
      [0, [0]],
      [file, [file]],
      [['a'], ['a']],
      [new Set('ab'), ['a', 'b']],
    ],
    {},
  ],
])('%s', (name, pairs, refused) => {
  test.each(pairs)('makes %o into %o', (given, cleaned) => {
    const { isValid, value } = runChain((rule) => rule[name](), given);
    expect([isValid, value.value]).toEqual([true, cleaned]);
    expect(runChain((rule) => rule[name](), value.value).value.value).toBe(value.value);
  });

  test('refuses the rest once, and shows it to no callback', () => {
    const callback = vi.fn();
    const chain = (rule) => rule.must(callback)[name]().clean(callback).notEmpty().custom(callback);
    for (const [code, values] of Object.entries(refused)) {
      expect(values.map((value) => codes(chain, value))).toEqual(values.map(() => code));
    }
    expect(callback).not.toHaveBeenCalled();
  });
});

test('clean runs in its turn, and is spared null and undefined', () => {
  const chain = (rule) => rule.trim().clean((text) => `${text[0]}`);
  expect([' ab', null, undefined].map((given) => runChain(chain, given).value.value)).toEqual([
    'a',
    null,
    undefined,
  ]);
});

test('a message after a conversion is its own, and one after trim belongs to the check before', () => {
  const message = (chain, value) => runChain((rule) => chain(rule).withMessage('Mine'), value).toString();
  expect(message((rule) => rule.notEmpty().asNumber(), 'x')).toBe('Mine');
  expect(message((rule) => rule.notEmpty().trim(), ' ')).toBe('Mine');
  expect(message((rule) => rule.asNumber().integer(), 'x')).toBe('Value must be a number like 1234.5.');
  expect(codes((rule) => rule.asNumber().withSeverity('warning'), 'x')).toBe('notANumber');
});

test('a cleaning step cannot follow a transform', () => {
  expect(() => runChain((rule) => rule.transform(String).trim(), '')).toThrow(
    'trim() must come before transform()',
  );
});

describe('the local readers', () => {
  const rules = validator((v) => [
    v.ruleFor('price').asNumber(localNumber),
    v.ruleFor('day').asDate(localDate),
  ]);

  test("read as the run's locale writes, and leave clean values alone", () => {
    const { value } = rules.validate({ price: '1.234,50', day: '31.03.2026' }, { locale: de });
    expect(value).toEqual({ price: 1234.5, day });
    expect(rules.validate(value, { locale: de }).value).toBe(value);
    expect(rules.validate({ price: '1,234.50', day: '3/31/2026' }).value).toEqual(value);
  });

  test('with a tag of their own, ignore the run’s', () => {
    const chain = (rule) => rule.asNumber(localNumber('de'));
    expect(runChain(chain, '1.500').value.value).toBe(1500);
    expect(runChain(chain, '1.5').toString()).toBe(
      `Value must be a number like ${localNumber.example('de')}.`,
    );
  });

  test.each([de, es, fr, it, ja, pt, ru, tr, zh, { tag: 'en' }, { tag: 'sv' }])(
    'under $tag, show a form that they read',
    (locale) => {
      const examples = [localNumber, localDate].map((reader) => reader.example(locale.tag));
      const { errors } = rules.validate({ price: '1x', day: '1.2.26' }, { locale });
      expect(errors).toMatchObject([
        { errorCode: 'notANumber', errorMessage: expect.stringContaining(examples[0]) },
        { errorCode: 'notADate', errorMessage: expect.stringContaining(examples[1]) },
      ]);
      expect(rules.validate({ price: examples[0], day: examples[1] }, { locale }).errors).toEqual([]);
    },
  );
});
