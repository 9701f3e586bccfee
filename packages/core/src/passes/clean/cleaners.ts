import { Unreadable, type Cleaner } from '../../model/cleaner.js';
import type { CleanStep } from '../../model/rule.js';
import type { TextReader } from '../../model/text-reader.js';
import { isBlank } from '../../values/blank.js';
import { copyOf } from '../../values/copy.js';
import { dateFault, isDate, startOfDay, toTime } from '../../values/date.js';
import { localDayOf } from '../../values/day.js';
import { exactOrder, numberFault, toNumber } from '../../values/number.js';
import { isPlain } from '../../values/plain.js';
import { isObject } from '../../values/read.js';

export const trim: Cleaner = (value) => {
  if (typeof value === 'string') return isBlank(value) ? '' : value.trim();
  return value == null ? value : new Unreadable('invalidType');
};

/** A cleaner that turns a blank into undefined, leaves text to a reader if there is one, and else converts. */
function converting(
  convert: Cleaner,
  unreadText: (example: string) => Unreadable,
  reader: TextReader<unknown> | undefined,
): Cleaner {
  return (value, localeTag) => {
    if (isBlank(value)) return value === null ? null : undefined;
    if (!reader || typeof value !== 'string') return convert(value, localeTag);
    return reader.read(value, localeTag) ?? unreadText(reader.example(localeTag));
  };
}

export function asNumber(reader?: TextReader<number>): Cleaner {
  const convert: Cleaner = (value) => {
    const number = toNumber(value);
    // Past 2⁵³ whole digits would be lost, and one id would become another.
    const isSound = Math.abs(number) < 2 ** 53 || (Number.isFinite(number) && !exactOrder(value, number));
    return isSound ? number : new Unreadable(numberFault(value));
  };
  return converting(convert, (Example) => new Unreadable('notANumber', 'numberLike', { Example }), reader);
}

export function asDate(reader?: TextReader<Date>): Cleaner {
  const convert: Cleaner = (value) => {
    const time = toTime(value, true);
    if (Number.isNaN(time)) return new Unreadable(dateFault(value));
    return value instanceof Date ? value : new Date(time);
  };
  return converting(convert, (Example) => new Unreadable('notADate', 'dateLike', { Example }), reader);
}

export function asDay(reader?: TextReader<Date>): Cleaner {
  const toDate = asDate(reader);
  return (value, localeTag) => {
    // A day is clean already, whatever the reader takes, and even where the local zone skips it.
    if (typeof value === 'string' && value.length === 10 && isDate(`${value}T00:00Z`)) return value;
    const date = toDate(value, localeTag);
    // A library's date falls on the day that its own zone has.
    return date instanceof Date ? localDayOf(new Date(startOfDay(isObject(value) ? value : date))) : date;
  };
}

function toBoolean(value: unknown): boolean | undefined {
  if (value === true || value === 'true' || value === 'on') return true;
  return value === false || value === 'false' || isBlank(value) ? false : undefined;
}

export const asBoolean: Cleaner = (value) => {
  // A box may share its name with a hidden input, which is sent whether or not the box is ticked.
  const sent = Array.isArray(value) && value.includes('false') ? value.map(toBoolean) : undefined;
  return (
    (sent && !sent.includes(undefined) ? sent.includes(true) : toBoolean(value)) ??
    new Unreadable('invalidType')
  );
};

export const asList: Cleaner = (value) => {
  if (Array.isArray(value)) return value;
  if (isObject(value) && Symbol.iterator in value) return Array.from(value as Iterable<unknown>);
  return isBlank(value) ? [] : [value];
};

/** A deep copy of a list, an object literal or a date. */
function fresh(value: unknown): unknown {
  if (value instanceof Date) return new Date(value);
  if (!isPlain(value)) return value;
  const copy = copyOf(value);
  for (const key in copy) copy[key] = fresh(copy[key]);
  return copy;
}

/** Each output gets a copy of its own, so that a handler cannot change the next one. */
export function blankAs(replacement: unknown): Cleaner {
  return (value) => (isBlank(value) ? fresh(replacement) : value);
}

/**
 * Has a converting step leave blanks to its chain's `blankAs`. Ahead of that step it gives undefined, which a `clean`
 * between the two is never shown. Behind it, a blank is what `blankAs` has chosen.
 */
export function leaveBlanks(step: CleanStep, isAhead: boolean): void {
  const { clean, conversion } = step;
  if (conversion)
    step.clean = (value, localeTag) =>
      isBlank(value) ? (isAhead ? undefined : value) : clean(value, localeTag);
}
