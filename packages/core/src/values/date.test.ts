import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { codes, runChain } from '../../test/failures.js';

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
