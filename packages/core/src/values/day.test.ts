import { afterEach, expect, test, vi } from 'vitest';
import { engines } from '../../test/engines.js';
import { today, validator } from '../index.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  ['UTC', '2026-03-30'],
  ['Europe/Berlin', '2026-03-31'],
  ['Pacific/Honolulu', '2026-03-30'],
])('late on 30 March in UTC, today in %s is %s', (zone, day) => {
  vi.stubEnv('TZ', zone);
  vi.setSystemTime('2026-03-30T22:30Z');
  expect(today()).toBe(day);
});

test.each(engines)('as a bound, today takes in the whole day and moves on at midnight: %s', (_, prepare) => {
  const rules = prepare(validator((v) => v.ruleFor('day').greaterThanOrEqualTo(today)));
  const passes = (day) => rules.validate({ day }).isValid;
  vi.setSystemTime(new Date(2026, 2, 31, 23, 59));
  expect(['2026-03-30', '2026-03-31', new Date(2026, 2, 31)].map(passes)).toEqual([false, true, true]);
  vi.setSystemTime(new Date(2026, 3, 1));
  expect(['2026-03-31', '2026-04-01'].map(passes)).toEqual([false, true]);
});
