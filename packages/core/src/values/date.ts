import { unwrap, valueObject } from './value-object.js';

/** Its groups are the day, the day of the month, the time, UTC, and the offset's hours and minutes. */
const ISO_DATE =
  /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?: ?(?:(Z|UTC|GMT)|([+-]\d\d)(?::?(\d\d))?)(?:\[[\w/+:-]+\])?)?)?$/i;

/** Whether a value names a calendar day with no time. Ask only of what `toTime` reads. */
export function isDay(value: unknown): boolean {
  const text = unwrap(value);
  return typeof text === 'string' && !text.includes(':');
}

/** A quick look for ISO text with a time, which spares most text the pattern. */
export function mayBeDateTime(value: unknown): boolean {
  return typeof value === 'string' && value.length > 15 && value[13] === ':';
}

/**
 * The time of a `Date`, a library's date or ISO text, which is local unless it has an offset. Anything else gives NaN.
 * A local time that the clocks skip is moved on, unless it `mustExist`, as one that a person has entered must.
 */
export function toTime(value: unknown, mustExist?: boolean): number {
  if (value instanceof Date) return +value;
  const text = unwrap(value);
  const parts = typeof text === 'string' && ISO_DATE.exec(text.trim());
  if (!parts) return NaN;
  const [, day, dayOfMonth, time, utc, hours, minutes = '00'] = parts;
  // `Date` would roll 30 February over into March.
  if (new Date(day!).getUTCDate() !== +dayOfMonth!) return NaN;
  const offset = hours ? `${hours}:${minutes}` : utc ? 'Z' : '';
  const date = new Date(`${day}T${time ?? '00:00'}${offset}`);
  if (!mustExist || !time || offset) return +date;
  // The offsets of the 1800s have seconds, which `getTimezoneOffset` drops.
  const skippedMinutes = (+date - +new Date(`${day}T${time}Z`)) / 60_000 - date.getTimezoneOffset();
  return skippedMinutes < 1 ? +date : NaN;
}

export function isDate(value: unknown): boolean {
  return !Number.isNaN(toTime(value));
}

/** The failure for a value that `toTime` cannot read. */
export function dateFault(value: unknown): 'notADate' | 'invalidType' {
  const isDateLike =
    typeof value === 'string' || value instanceof Date || valueObject(value)?.clock !== undefined;
  return isDateLike ? 'notADate' : 'invalidType';
}

/** The start of the local day that a date falls on. A library's date falls on the day that its own zone has. */
export function startOfDay(value: unknown): number {
  return new Date(toTime(valueObject(value)?.clock ?? value)).setHours(0, 0, 0, 0);
}
