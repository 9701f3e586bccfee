import { Unreadable, type Cleaner } from '../../model/cleaner.js';
import type { TextReader } from '../../model/text-reader.js';
import { isBlank } from '../../values/blank.js';
import { dateFault, toTime } from '../../values/date.js';
import { exactOrder, numberFault, toNumber } from '../../values/number.js';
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

export const asBoolean: Cleaner = (value) => {
  if (value === true || value === 'true' || value === 'on') return true;
  return value === false || value === 'false' || isBlank(value) ? false : new Unreadable('invalidType');
};

export const asList: Cleaner = (value) => {
  if (Array.isArray(value)) return value;
  if (isObject(value) && Symbol.iterator in value) return Array.from(value as Iterable<unknown>);
  return isBlank(value) ? [] : [value];
};
