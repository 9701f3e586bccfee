import { isDay, startOfDay, toTime } from './date.js';
import { numberFault, toNumber } from './number.js';

/** Why a value cannot be checked at all. */
export type TypeFault = 'invalidType' | 'notANumber' | 'notADate';

/** Text whose alphabetical order is its true order: words, and the values of time, month and week inputs. */
const SORTABLE_TEXT = /^(\D*|\d\d:[\d:.]+|\d{4}-W?\d\d)$/;

function order<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/**
 * Below zero if `value` comes before `bound`, above if after. The bound decides whether numbers or dates are
 * compared. NaN, which satisfies no comparison, means that the bound itself cannot be read.
 */
export function compare(value: unknown, bound: unknown): number | TypeFault {
  const boundNumber = toNumber(bound);
  if (!Number.isNaN(boundNumber)) {
    const number = toNumber(value);
    return Number.isNaN(number) ? numberFault(value) : order(number, boundNumber);
  }
  const boundTime = toTime(bound);
  if (!Number.isNaN(boundTime)) {
    const time = toTime(value);
    if (Number.isNaN(time)) {
      return typeof value === 'string' || value instanceof Date ? 'notADate' : 'invalidType';
    }
    return isDay(value) || isDay(bound) ? startOfDay(time) - startOfDay(boundTime) : time - boundTime;
  }
  return [value, bound].every((text) => typeof text === 'string' && SORTABLE_TEXT.test(text))
    ? order(value, bound)
    : NaN;
}

/** Whether two values are the same. Two texts must match exactly: `'007'` is not the password `'7'`. */
export function isEqual(value: unknown, other: unknown): boolean | TypeFault {
  if (value == null || other == null) return value == other;
  if (Object.is(value, other)) return true;
  if (typeof value === typeof other && !(other instanceof Date)) return value === other;
  if (typeof other === 'boolean') return 'invalidType';
  const difference = compare(value, other);
  return typeof difference === 'string' ? difference : difference === 0;
}
