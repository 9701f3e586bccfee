import { isDate, isDay, startOfDay, toTime } from '../values/date.js';
import { memoize } from '../values/memoize.js';
import { valueObject } from '../values/value-object.js';

const formatsFor = memoize((tag: string) => ({
  number: new Intl.NumberFormat(tag, { maximumFractionDigits: 20 }),
  day: new Intl.DateTimeFormat(tag, { timeZone: 'UTC', dateStyle: 'medium' }),
  moment: new Intl.DateTimeFormat(tag, { timeZone: 'UTC', dateStyle: 'medium', timeStyle: 'short' }),
}));

/** A placeholder's value as text for a reader. It never throws, whatever the value. */
export function valueText(value: unknown, tag: string, attemptedValue?: unknown): string {
  if (typeof value === 'string') return value;
  // Short whole numbers are often years, which take no separator.
  if (Number.isInteger(value) && Math.abs(value as number) < 1e4) return `${value as number}`;
  try {
    if (typeof value === 'number' || typeof value === 'bigint') return formatsFor(tag).number.format(value);
    const object = valueObject(value);
    // `Intl` formats decimal text without rounding it to a number first.
    if (object?.kind === 'decimal') return formatsFor(tag).number.format(object.text as `${number}`);
    if (object)
      return valueText(isDate(value) ? new Date(toTime(object.clock)) : object.text, tag, attemptedValue);
    if (value instanceof Date) {
      const byDay = startOfDay(value) === +value || isDay(attemptedValue);
      // A cached format would keep the time zone that it was made in.
      return formatsFor(tag)[byDay ? 'day' : 'moment'].format(+value - value.getTimezoneOffset() * 60_000);
    }
    return Array.isArray(value) ? value.join(', ') : String((value as string | undefined) ?? '');
  } catch {
    return '';
  }
}
