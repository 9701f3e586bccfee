import { DateTime } from 'luxon';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { codes, runChain } from '../../test/failures.js';
import { compile } from '../compile/index.js';
import { validator } from '../index.js';
import { localDate } from '../readers/index.js';

describe.each([
  ['America/Los_Angeles', 480],
  ['UTC', 0],
  ['Asia/Kolkata', -330],
  ['Pacific/Kiritimati', -840],
])('in %s', (zone, offset) => {
  beforeAll(() => void vi.stubEnv('TZ', zone));
  afterAll(() => void vi.unstubAllEnvs());

  test('the zone is in force', () => {
    expect(new Date(2026, 2, 1).getTimezoneOffset()).toBe(offset);
  });

  test.each([0, 12, 23])('today passes "today or later" at %i:59', (hour) => {
    const now = new Date(2026, 2, 1, hour, 59);
    const verdicts = (check) =>
      ['2026-02-28', '2026-03-01', ' 2026-03-02 '].map((day) => !codes((rule) => rule[check](now), day));
    expect(verdicts('greaterThanOrEqualTo')).toEqual([false, true, true]);
    expect(verdicts('greaterThan')).toEqual([false, false, true]);
    expect(verdicts('lessThanOrEqualTo')).toEqual([true, true, false]);
    expect(verdicts('equal')).toEqual([false, true, false]);
    expect(runChain((rule) => rule.greaterThan(now), '2026-03-01').toString()).toBe(
      'Value must be after Mar 1, 2026.',
    );
  });

  test('text with a time is local unless it has an offset', () => {
    expect(codes((rule) => rule.equal(new Date(2026, 2, 1, 9, 30)), '2026-03-01T09:30')).toBe('');
    expect(
      codes((rule) => rule.equal(new Date(Date.UTC(2026, 2, 1, 7, 30))), '2026-03-01T09:30:00+02:00'),
    ).toBe('');
  });

  test.each([
    '07:30Z',
    '07:30z',
    '07:30:00 UTC',
    '09:30+02',
    '09:30+0200',
    '09:30:00.000 +02:00',
    '02:00-0530',
    '08:30+01:00[Europe/Paris]',
  ])('%s has an offset', (time) => {
    expect(codes((rule) => rule.equal(new Date(Date.UTC(2026, 2, 1, 7, 30))), `2026-03-01T${time}`)).toBe('');
  });

  test('a day in another field is a calendar day too', () => {
    const notBefore = (value) =>
      codes((rule) => rule.lessThanOrEqualTo((x) => x.end), value, { end: '2026-03-08' });
    expect([new Date(2026, 2, 8, 23), '2026-03-08', new Date(2026, 2, 9)].map(notBefore)).toEqual([
      '',
      '',
      'lessThanOrEqualTo',
    ]);
  });

  test.each([
    '2026-02-30',
    '2026-02-29',
    '2026-13-01',
    '03/04/2026',
    '1 March 2026',
    '2026-3-1',
    '2026',
    '2026-03-01T25:00',
    '',
    new Date(NaN),
  ])('%o is no date', (value) => {
    expect(codes((rule) => rule.greaterThan(new Date(0)), value)).toBe('notADate');
  });

  test('a leap day is one', () => {
    expect(codes((rule) => rule.greaterThan(new Date(0)), '2028-02-29')).toBe('');
  });
});

describe('two texts with a date and a time', () => {
  beforeAll(() => void vi.stubEnv('TZ', 'Europe/Berlin'));
  afterAll(() => void vi.unstubAllEnvs());

  test.each([
    ['2026-03-31T10:00Z', '2026-03-31T12:00+02:00', true],
    ['2026-03-31T10:00:00.000Z', '2026-03-31 12:00', true],
    ['2026-03-31T23:00-02:00', '2026-04-01T01:00Z', true],
    ['2026-03-31T10:00Z', '2026-03-31T10:00+02:00', false],
    ['2026-03-31T00:00', '2026-03-31', false],
    ['2026-03-31T10:00 or so', '2026-03-31T10:00 or so', true],
    ['2026-03-31T10:00 or so', '2026-03-31T10:00 at most', false],
    ['2026-02-30T10:00Z', '2026-03-02T10:00Z', false],
    ['2026-03-29T02:30', '2026-03-29T03:30', false],
  ])('%s and %s are the same: %s', (a, b, isSame) => {
    const rules = validator((v) => {
      v.ruleFor('a').equal(b).notEqual(b).oneOf([b]);
      v.ruleFor('b').equal((x) => x.a);
      v.ruleFor('both').unique();
    });
    for (const engine of [rules, compile(rules)]) {
      const failed = engine.validate({ a, b, both: [a, b] }).errors.map(({ errorCode }) => errorCode);
      expect(failed).toEqual(isSame ? ['notEqual', 'unique'] : ['equal', 'oneOf', 'equal']);
    }
  });
});

describe('where the clocks change', () => {
  afterAll(() => void vi.unstubAllEnvs());
  const chains = [
    (rule) => rule.asDate(),
    (rule) => rule.asDate(localDate),
    (rule) => rule.asDay(),
    (rule) => rule.greaterThan('1800-01-01T00:00'),
    (rule) => rule.notEqual(new Date(0)),
  ];

  test.each([
    ['Europe/Berlin', '2026-03-29T02:30', 'notADate'],
    ['Europe/Berlin', '2026-03-29T02:00:00', 'notADate'],
    ['Australia/Lord_Howe', '2026-10-04T02:15', 'notADate'],
    ['America/Sao_Paulo', '2018-11-04T00:30', 'notADate'],
    ['Pacific/Apia', '2011-12-30T12:00', 'notADate'],
    ['Europe/Berlin', '2026-03-29T01:59:59.999', ''],
    ['Europe/Berlin', '2026-03-29T03:00', ''],
    ['Europe/Berlin', '2026-03-29T02:30+01:00', ''],
    ['Europe/Berlin', '2026-10-25T02:30', ''],
    ['Europe/Berlin', '2026-03-28T24:00', ''],
    ['Europe/Berlin', '1850-01-01T12:00', ''],
    ['America/New_York', '1850-01-01T12:00', ''],
    ['America/Sao_Paulo', '2018-11-04', ''],
  ])('in %s, %s gives "%s"', (zone, text, code) => {
    vi.stubEnv('TZ', zone);
    expect(chains.map((chain) => codes(chain, text))).toEqual(chains.map(() => code));
  });

  test("a skipped time still serves as a bound, and as another zone's clock", () => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    expect(codes((rule) => rule.lessThan('2026-03-29T02:30'), '2026-03-29T01:30')).toBe('');
    const inTokyo = DateTime.fromISO('2026-03-29T02:30', { zone: 'Asia/Tokyo' });
    expect(codes((rule) => rule.equal('2026-03-29'), inTokyo)).toBe('');
  });
});
