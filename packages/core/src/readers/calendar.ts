/** A day as some calendar numbers it. Months start at 1. */
export interface CalendarDay {
  year: number;
  month: number;
  day: number;
}

export interface Calendar {
  /** Its name in `Intl`. */
  id: string;
  /** The day that holds a time in UTC. */
  dayAt(time: number): CalendarDay;
  /** The time at which a day starts in UTC, or undefined if there is no such day. */
  timeOf(day: CalendarDay): number | undefined;
}

const DAY = 86_400_000;

const ordinal = ({ year, month, day }: CalendarDay): number => year * 10_000 + month * 100 + day;

function gregorian(firstYear: number, lastYear: number): Calendar {
  function dayAt(time: number): CalendarDay {
    const date = new Date(time);
    return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
  }
  function timeOf(wanted: CalendarDay): number | undefined {
    if (wanted.year < firstYear || wanted.year > lastYear) return undefined;
    const time = Date.UTC(wanted.year, wanted.month - 1, wanted.day);
    return ordinal(dayAt(time)) === ordinal(wanted) ? time : undefined;
  }
  return { id: 'gregory', dayAt, timeOf };
}

// Within these Gregorian years, no Buddhist, Persian or Islamic year has the number of a Gregorian one.
const FIRST_YEAR = 1700;
const LAST_YEAR = 2200;

function intlCalendar(id: string): Calendar {
  const format = new Intl.DateTimeFormat('en', { calendar: id, timeZone: 'UTC' });
  function dayAt(time: number): CalendarDay {
    const parts = format.formatToParts(time);
    const numberOf = (type: string) => Number(parts.find((part) => part.type === type)?.value);
    return { year: numberOf('year'), month: numberOf('month'), day: numberOf('day') };
  }
  // `Intl` converts one way only, so the way back is a binary search.
  function timeOf(wanted: CalendarDay): number | undefined {
    let low = Date.UTC(FIRST_YEAR, 0, 1) / DAY;
    let high = Date.UTC(LAST_YEAR, 11, 31) / DAY;
    while (low <= high) {
      const middle = Math.floor((low + high) / 2);
      const difference = ordinal(dayAt(middle * DAY)) - ordinal(wanted);
      if (difference === 0) return middle * DAY;
      if (difference < 0) low = middle + 1;
      else high = middle - 1;
    }
    return undefined;
  }
  return { id, dayAt, timeOf };
}

/** The calendar of ISO dates, with every year of four digits. */
export function isoCalendar(): Calendar {
  return gregorian(1000, 9999);
}

/** The calendars that a locale's people write in, its own first. None if its years could pass for Gregorian ones. */
export function calendarsOf(tag: string): Calendar[] {
  const id = new Intl.DateTimeFormat(tag).resolvedOptions().calendar;
  if (id === 'gregory') return [isoCalendar()];
  return /^(buddhist|persian|islamic)/.test(id) ? [intlCalendar(id), gregorian(FIRST_YEAR, LAST_YEAR)] : [];
}
