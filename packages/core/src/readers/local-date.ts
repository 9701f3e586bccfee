import { startOfDay, toTime } from '../values/date.js';
import { localDayOf } from '../values/day.js';
import { calendarsOf, isoCalendar } from './calendar.js';
import { layoutsOf, NUMERIC_STYLE, outlineOf, type DateLayout } from './date-layouts.js';
import { localReader, type LocalReader, type Notation } from './local-reader.js';
import { plainText } from './plain-text.js';

/** Its day could not be a month, in any calendar that is read. */
const EXAMPLE = '2026-03-15';

/** When the day that a layout makes of some numbers starts in UTC, if they fit it. */
function timeIn({ order, month = 0, calendar }: DateLayout, numbers: string[]): number | undefined {
  const day = { year: 0, month, day: 0 };
  for (const [i, part] of order.entries()) {
    const digits = numbers[i]!;
    if (part === 'year' ? digits.length !== 4 : digits.length > 2) return undefined;
    day[part] = +digits;
  }
  return calendar.timeOf(day);
}

function startOfLocalDay(utcDay: Date): Date | undefined {
  const date = new Date(utcDay.getUTCFullYear(), utcDay.getUTCMonth(), utcDay.getUTCDate());
  // A zone that moved across the date line has skipped a day.
  return date.getDate() === utcDay.getUTCDate() ? date : undefined;
}

/** A `Date` that a form has cleaned reaches the server as ISO text with a time, and the same validator reads it. */
function readMoment(text: string): Date | undefined {
  const time = toTime(text, true);
  return Number.isNaN(time) ? undefined : new Date(time);
}

function dateNotation(tag: string): Notation<Date> {
  const calendars = calendarsOf(tag);
  const layouts: DateLayout[] = calendars.length
    ? calendars.flatMap((calendar) => layoutsOf(tag, calendar))
    : [{ outline: '#-#-#', order: ['year', 'month', 'day'], calendar: isoCalendar() }];
  const example = new Intl.DateTimeFormat(tag, { timeZone: 'UTC' }).format(new Date(EXAMPLE));
  const numeric = new Intl.DateTimeFormat(tag, { ...NUMERIC_STYLE, timeZone: 'UTC' });

  function read(text: string): Date | undefined {
    if (/^\d{4}-\d\d-\d\dT/.test(text)) return readMoment(text);
    const outline = outlineOf(text, tag);
    const numbers = text.match(/\d+/g) ?? [];
    const [time, ...others] = layouts
      .filter((layout) => layout.outline === outline)
      .flatMap((layout) => timeIn(layout, numbers) ?? []);
    // A few locales write both orders of day and month.
    if (time === undefined || others.some((other) => other !== time)) return undefined;
    return startOfLocalDay(new Date(time));
  }

  function write(date: Date): string {
    if (Number.isNaN(+date)) return '';
    const day = localDayOf(date);
    const start = new Date(startOfDay(date));
    const readsBack = (text: string): boolean => read(plainText(text))?.getTime() === +start;
    // With a time, ISO text cannot be taken for a locale's own order or calendar.
    const withTime = `${day}T${start.toTimeString().slice(0, 5)}`;
    return [numeric.format(new Date(day)), day].find(readsBack) ?? withTime;
  }

  return { example: calendars.length ? example : EXAMPLE, read, write };
}

/**
 * For `asDate(localDate)`: reads a date as the run's locale writes it, such as `31.03.2026` or `31. März 2026` under
 * `de`, as the start of that local day. `localDate('en-GB')` reads one locale always.
 *
 * It also reads ISO text, as a date input or JSON gives it. Where the locale's calendar is Buddhist, Persian or
 * Islamic, the year tells that calendar from the Gregorian one, for dates from 1700 to 2200.
 *
 * It never guesses. It refuses two-digit years, days that do not exist, and text that could be two dates.
 *
 * It writes a date's local day in the locale's numeric form, or as ISO text where that form would not read back.
 */
export const localDate: LocalReader<Date> = /* @__PURE__ */ localReader(dateNotation);
