import { CalendarDate } from '@internationalized/date';
import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { engines } from '../../../test/engines.js';
import { found } from '../../../test/failures.js';
import { validator } from '../../index.js';
import { cleanedValueAt, fieldRules } from '../../internal.js';
import { de } from '../../locales/de.js';
import { localDate } from '../../readers/index.js';

afterEach(() => vi.unstubAllEnvs());

describe.each(engines)('asDay in %s', (_, prepare) => {
  const plain = prepare(validator((v) => v.ruleFor('day').asDay()));
  const local = prepare(validator((v) => v.ruleFor('day').asDay(localDate).lessThanOrEqualTo('2026-03-31')));

  test.each(['UTC', 'Europe/Berlin', 'Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
    'in %s, whatever was entered for 31 March is that day',
    (zone) => {
      vi.stubEnv('TZ', zone);
      const entered = [
        '2026-03-31',
        ' 2026-03-31 ',
        '2026-03-31T23:30',
        new Date(2026, 2, 31),
        new Date(2026, 2, 31, 23, 59),
        dayjs('2026-03-31'),
        DateTime.fromISO('2026-03-31T00:30', { zone: 'Asia/Tokyo' }),
        new CalendarDate(2026, 3, 31),
      ];
      expect(entered.map((day) => plain.validate({ day }).value.day)).toEqual(
        entered.map(() => '2026-03-31'),
      );
      const typed = local.validate({ day: '31.3.2026' }, { locale: de });
      expect([found(typed), typed.value]).toEqual([[], { day: '2026-03-31' }]);
    },
  );

  test("a server takes a form's output as it is, in any zone and language", () => {
    // Samoa left this day out.
    vi.stubEnv('TZ', 'Pacific/Apia');
    expect(local['~standard'].validate({ day: '2011-12-30' })).toEqual({ value: { day: '2011-12-30' } });
  });

  test.each([
    ['2026-02-30', 'notADate'],
    ['tomorrow', 'notADate'],
    [dayjs('no'), 'notADate'],
    [20260331, 'invalidType'],
  ])('%s fails as %s, whatever rule sets say', (day, code) => {
    expect(found(plain.validate({ day }, { ruleSets: 'other' }))).toEqual([`day:${code}`]);
  });

  test('a blank is undefined, and null stays', () => {
    expect(['', null].map((day) => plain.validate({ day }).value.day)).toEqual([undefined, null]);
  });

  test('is described, and known to the field queries', () => {
    expect(plain.describe().map((rule) => rule.errorCode)).toEqual(['asDay']);
    expect(fieldRules(local, {}, ['day'])).toMatchObject({ conversion: 'day', reader: localDate });
    const valueOf = (day) => cleanedValueAt(local, { day }, ['day'], { locale: de }).value;
    expect(['1.4.2026', '1.4.x'].map(valueOf)).toEqual(['2026-04-01', undefined]);
  });
});
