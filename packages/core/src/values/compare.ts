import { dateFault, isDay, mayBeDateTime, startOfDay, toTime } from './date.js';
import { exactOrder, numberFault, order, toNumber } from './number.js';
import { mayBeTime, periodLike, periodOf, textKey } from './period.js';
import { standsFor } from './stands-for.js';
import { brokenFault, unwrap, valueObject } from './value-object.js';

/** Why a value cannot be checked at all. */
export type TypeFault = 'invalidType' | 'notANumber' | 'notADate';

/** Other text whose alphabetical order is its true order: words, and durations such as `36:00`. */
const SORTABLE_TEXT = [/^\D*$/, /^\d\d:[\d:.]+$/];

/**
 * Below zero if `value` comes before `bound`, above if after. The bound decides whether numbers, dates or periods are
 * compared. NaN, which satisfies no comparison, means that the two have no order. `mustExist` is as in `toTime`.
 */
export function compare(value: unknown, bound: unknown, mustExist = true): number | TypeFault {
  // The common case. Two infinities and NaN have no difference, and take the long way.
  if (typeof value === 'number' && typeof bound === 'number' && !Number.isNaN(value - bound))
    return value - bound;
  const boundNumber = toNumber(bound);
  if (!Number.isNaN(boundNumber)) {
    const number = toNumber(value);
    return Number.isNaN(number) ? numberFault(value) : order(number, boundNumber) || exactOrder(value, bound);
  }
  const boundTime = toTime(bound);
  if (!Number.isNaN(boundTime)) {
    const time = toTime(value, mustExist);
    if (Number.isNaN(time)) return dateFault(value);
    return isDay(value) || isDay(bound) ? startOfDay(value) - startOfDay(bound) : time - boundTime;
  }
  const boundPeriod = periodOf(bound);
  if (boundPeriod) {
    const period = periodLike(value, boundPeriod);
    return period ? order(period.key, boundPeriod.key) : NaN;
  }
  const bothMatch = (pattern: RegExp): boolean =>
    [value, bound].every((text) => typeof text === 'string' && pattern.test(text));
  return SORTABLE_TEXT.some(bothMatch) ? order(value, bound) : NaN;
}

/** Whether two values are the same. Two texts must match exactly, unless they are times or instants: `'007'` is not `'7'`. */
export function isEqual(value: unknown, other: unknown): boolean | TypeFault {
  if (value === other && typeof value !== 'object') return true;
  if (value == null || other == null) return brokenFault(value) ?? value == other;
  if (typeof value === typeof other && typeof value !== 'object') {
    if (typeof value !== 'string') return Object.is(value, other);
    if (mayBeDateTime(value)) return mayBeDateTime(other) && toTime(value, true) === toTime(other, true);
    return mayBeTime(value) && textKey(value) === textKey(other as string);
  }
  const fault = brokenFault(value);
  if (fault || value === other) return fault ?? true;
  if (typeof other === 'boolean') return 'invalidType';
  if (typeof value === typeof other && !standsFor(other)) return false;
  const difference = compare(value, other);
  if (typeof difference === 'string') return difference;
  // Some value objects have no order, such as Temporal's durations.
  return difference === 0 || (!!valueObject(other) && unwrap(value) === unwrap(other));
}
