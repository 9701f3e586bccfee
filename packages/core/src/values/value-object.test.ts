import { CalendarDate, parseDateTime, parseZonedDateTime, Time } from '@internationalized/date';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { codes, found, runChain } from '../../test/failures.js';
import { compile } from '../compile/index.js';
import { validator } from '../index.js';
import { de } from '../locales/de.js';
import { standsFor } from './stands-for.js';

dayjs.extend(utc);

/** Each kind of object for a local time on 1 March 2026. */
function moments(time) {
  const text = `2026-03-01T${time}`;
  const date = new Date(text);
  const instant = Temporal.Instant.fromEpochMilliseconds(+date);
  return [
    date,
    dayjs(text),
    dayjs.utc(date),
    DateTime.fromISO(text).setZone('Asia/Tokyo'),
    moment(text),
    instant,
    instant.toZonedDateTimeISO('Europe/Paris'),
    Temporal.PlainDateTime.from(text),
    parseDateTime(text),
    parseZonedDateTime(instant.toZonedDateTimeISO('America/Lima').toString()),
  ];
}

const halfTyped = [dayjs('nope'), DateTime.fromISO('nope'), moment.invalid()];

describe.each(['America/Los_Angeles', 'Pacific/Kiritimati'])('dates in %s', (zone) => {
  beforeAll(() => void vi.stubEnv('TZ', zone));
  afterAll(() => void vi.unstubAllEnvs());

  test('any two libraries compare, as value and as bound', () => {
    for (const bound of moments('09:00')) {
      const chain = (rule) =>
        rule
          .greaterThan((x) => x.bound)
          .notEqual(bound)
          .oneOf([bound]);
      const verdicts = (time) => new Set(moments(time).map((value) => codes(chain, value, { bound })));
      expect(verdicts('09:01')).toEqual(new Set(['oneOf']));
      expect(verdicts('09:00')).toEqual(new Set(['greaterThan,notEqual']));
    }
  });

  test('one without a time is a calendar day', () => {
    const plain = Temporal.PlainDate.from('2026-03-01');
    for (const day of [new CalendarDate(2026, 3, 1), plain, plain.withCalendar('gregory')]) {
      const bounds = [
        new Date(2026, 2, 1, 23),
        dayjs('2026-03-01T00:01'),
        '2026-03-01',
        new Date(2026, 2, 2),
      ];
      expect(bounds.map((bound) => codes((rule) => rule.equal(bound), day))).toEqual(['', '', '', 'equal']);
    }
  });

  test('one with a zone falls on the day of that zone, in a message too', () => {
    const firsts = [
      dayjs.utc('2026-03-01T00:00'),
      moment.utc('2026-03-01T23:00'),
      DateTime.fromISO('2026-03-01T01:00', { zone: 'Asia/Tokyo' }),
      parseZonedDateTime('2026-03-01T23:00[America/Lima]'),
    ];
    for (const first of firsts) {
      expect(codes((rule) => rule.equal('2026-03-01'), first)).toBe('');
      expect(runChain((rule) => rule.greaterThan(first), '2026-03-01').toString()).toBe(
        'Value must be after Mar 1, 2026.',
      );
    }
  });

  test('one moment repeats, whatever stands for it', () => {
    const same = moments('09:00');
    expect(runChain((rule) => rule.unique(), [...same, dayjs('2026-03-02')]).errors).toHaveLength(
      same.length - 1,
    );
  });
});

test('times and months compare with their text', () => {
  const times = [new Time(9), Temporal.PlainTime.from('09:00'), '09:00:00'];
  expect(times.map((time) => codes((rule) => rule.equal('09:00').lessThan(new Time(9, 1)), time))).toEqual([
    '',
    '',
    '',
  ]);
  expect(codes((rule) => rule.lessThan('2026-03'), Temporal.PlainYearMonth.from('2026-03'))).toBe('lessThan');
  expect(found(runChain((rule) => rule.unique(), ['09:00', '09:00:00']))).toEqual(['value[1]:unique']);
  expect(codes((rule) => rule.equal(Temporal.Duration.from('P1D')), Temporal.Duration.from('P1D'))).toBe('');
});

describe('a half-typed date', () => {
  test.each([
    (rule) => rule.notEmpty(),
    (rule) => rule.notNull(),
    (rule) => rule.optional(),
    (rule) => rule.must(() => false).optional(),
    (rule) => rule.optional().greaterThan(new Date()).lessThan(new Date()),
    (rule) => rule.lessThan((x) => x.missing),
    (rule) => rule.notEqual(null),
    (rule) => rule.oneOf([new Date()]),
  ])('fails once under %s', (chain) => {
    const rules = validator((v) => chain(v.ruleFor('day')));
    for (const day of halfTyped) {
      for (const engine of [rules, compile(rules)]) {
        expect(engine.validate({ day }).errors).toMatchObject([
          { errorCode: 'notADate', errorMessage: 'Day is incomplete or not a valid date.' },
        ]);
      }
    }
  });

  test('is left alone by a chain whose condition does not hold', () => {
    const never = () => false;
    expect(codes((rule) => rule.optional().notEmpty().when(never), halfTyped[0])).toBe('');
    expect(codes((rule) => rule.notEmpty().when(never).optional(), halfTyped[0])).toBe('');
  });

  test('sets no limit as a bound', () => {
    expect(codes((rule) => rule.greaterThan((x) => x.from), dayjs(), { from: halfTyped[0] })).toBe('');
  });

  test('is not the invalid Date of an empty input, which is blank', () => {
    expect(
      [(rule) => rule.notEmpty(), (rule) => rule.optional()].map((chain) => codes(chain, new Date(NaN))),
    ).toEqual(['notEmpty', '']);
  });
});

describe.each([Decimal, Big, BigNumber])('decimals %#', (Exact) => {
  test('compare and count exactly', () => {
    const chain = (rule) => rule.greaterThan(0).precisionScale(5, 2).lessThanOrEqualTo(new Exact('10.25'));
    const values = ['10.25', '10.250000000000000000001', '0', '1e30'].map((text) => new Exact(text));
    expect(values.map((value) => codes(chain, value))).toEqual([
      '',
      'precisionScale,lessThanOrEqualTo',
      'greaterThan',
      'precisionScale,lessThanOrEqualTo',
    ]);
    expect(codes((rule) => rule.integer().equal(9007199254740993n), new Exact('9007199254740993'))).toBe('');
    expect(codes((rule) => rule.oneOf([new Decimal(1.5)]).equal('1.50'), new Exact(1.5))).toBe('');
    expect(found(runChain((rule) => rule.unique(), [new Exact('1.50'), new Exact(2), new Big(1.5)]))).toEqual(
      ['value[2]:unique'],
    );
  });

  test('are written as the locale writes numbers', () => {
    const rules = validator((v) => v.ruleFor('a').lessThan(new Exact('9007199254740993.5')));
    expect(rules.validate({ a: 1e20 }, { locale: de }).toString()).toContain('9.007.199.254.740.993,5');
  });
});

test('a decimal that is not a number is no answer', () => {
  expect(codes((rule) => rule.notEmpty(), new Decimal(NaN))).toBe('notANumber');
});

test('no value object is a list or a record', () => {
  const objects = [...moments('09:00'), new Time(9), new Decimal(1), new Big(1), new BigNumber(1)];
  for (const chain of [(rule) => rule.minimumCount(1), (rule) => rule.forEach((item) => item.null())]) {
    expect(new Set(objects.map((object) => codes(chain, object)))).toEqual(new Set(['invalidType']));
  }
});

test('JSON cannot pass for one', () => {
  const copies = [dayjs(), new Big(1)].map((object) => JSON.parse(JSON.stringify({ ...object, toDate: 1 })));
  expect(copies.map(standsFor)).toEqual([undefined, undefined]);
});

describe('standsFor', () => {
  test('is the same for an equal object, and after a cache is filled', () => {
    const before = moments('09:00');
    const texts = before.map(standsFor);
    expect(before[3].weekNumber).toBe(9);
    expect([before.map(standsFor), moments('09:00').map(standsFor)]).toEqual([texts, texts]);
  });

  test('tells apart times, kinds, zones and invalid dates', () => {
    const inZone = (zone) => DateTime.fromMillis(0, { zone });
    const values = [
      new Date(0),
      new Date(1),
      new Date(NaN),
      dayjs(0),
      dayjs(1),
      dayjs('nope'),
      dayjs(0).utcOffset(60),
      inZone('Europe/Paris'),
      inZone('Europe/Berlin'),
      new CalendarDate(1970, 1, 1),
      parseZonedDateTime('1970-01-01T00:00[Europe/Paris]'),
      parseZonedDateTime('1970-01-01T00:00[Europe/Berlin]'),
      new Big(0),
      new Decimal(NaN),
    ];
    expect(new Set([undefined, ...values.map(standsFor)]).size).toBe(values.length + 1);
  });

  test.each([null, 1, '2026-03-01', {}, [], new Map(), Object.create(null), new File([], 'a')])(
    '%o stands for nothing',
    (value) => {
      expect(standsFor(value)).toBeUndefined();
    },
  );
});

test("a Luxon date in the system's zone is read without asking Intl, which is slow", () => {
  const day = DateTime.local(2026, 3, 1);
  const asked = vi.spyOn(Intl, 'DateTimeFormat');
  expect(codes((rule) => rule.notEmpty().greaterThan('2026-01-01'), day)).toBe('');
  expect(standsFor(day)).not.toBe(standsFor(day.plus({ days: 1 })));
  expect(asked).not.toHaveBeenCalled();
  asked.mockRestore();
});
