import type { AnyValidator } from '../../model/rule.js';
import type { Key } from '../../paths/path.js';
import { isBlank } from '../../values/blank.js';
import { compare } from '../../values/compare.js';
import { isDate, toTime } from '../../values/date.js';
import { toNumber } from '../../values/number.js';
import { isObject } from '../../values/read.js';
import { brokenFault, unwrap } from '../../values/value-object.js';
import { Field, type FieldOptions } from './field.js';
import { readsOf, type ValueRead } from './reads.js';

/** What a field's error-level rules allow now. A limit that no rule sets is missing. */
export interface Limits {
  /** The fewest characters. */
  minLength?: number;
  /** The most characters. */
  maxLength?: number;
  /** A number, a `Date`, or text such as an ISO day or a time. The bound of `greaterThan` is itself not allowed. */
  min?: number | string | Date;
  /** As `min`. The bound of `lessThan` is itself not allowed. */
  max?: number | string | Date;
  /** The fewest items. */
  minCount?: number;
  /** The most items. */
  maxCount?: number;
  /** As for a file input. */
  accept?: string;
}

type BoundName = Exclude<keyof Limits, 'accept'>;

/** The limit that each argument of a built-in check sets. */
const BOUNDS: Record<string, BoundName[]> = {
  length: ['minLength', 'maxLength'],
  minimumLength: ['minLength'],
  maximumLength: ['maxLength'],
  minimumCount: ['minCount'],
  maximumCount: ['maxCount'],
  greaterThan: ['min'],
  greaterThanOrEqualTo: ['min'],
  lessThan: ['max'],
  lessThanOrEqualTo: ['max'],
  inclusiveBetween: ['min', 'max'],
  exclusiveBetween: ['min', 'max'],
};

/** A bound as a limit. One that is blank or half typed, as another field may be, sets none. */
function limitOf(name: BoundName, bound: unknown): Limits['min'] {
  if (isBlank(bound) || brokenFault(bound)) return undefined;
  const number = toNumber(bound);
  if (!Number.isNaN(number)) return Number.isFinite(number) ? number : undefined;
  if (name !== 'min' && name !== 'max') return undefined;
  if (bound instanceof Date) return bound;
  const text = unwrap(bound);
  if (typeof text !== 'string') return undefined;
  if (isDate(text)) return isObject(bound) && text.includes(':') ? new Date(toTime(text)) : text;
  // Times, months and weeks start with a digit, and have an order.
  return /^\d/.test(text) && compare(text, text) === 0 ? text : undefined;
}

/** The types of file that two lists both accept. An extension cannot be held against a media type, and stays. */
function acceptedByBoth(first: string[], second: string[]): string[] {
  const covers = (wide: string, narrow: string): boolean =>
    wide === narrow || wide === '*/*' || (wide.endsWith('/*') && narrow.startsWith(wide.slice(0, -1)));
  const within = (types: string[], others: string[]): string[] =>
    types.filter((type) =>
      others.some((other) => covers(other, type) || (type[0] === '.' && other[0] !== '.')),
    );
  return [...new Set([...within(first, second), ...within(second, first)])];
}

/** The tightest limits that apply at a path, and what they depend on. */
export function fieldLimits(
  validator: AnyValidator,
  values: unknown,
  path: readonly Key[],
  options?: FieldOptions,
): { limits: Limits; reads: readonly ValueRead[] } {
  const field = new Field(validator, values, path, options);
  const limits: Record<string, Limits['min']> = {};
  let accepted: string[] | undefined;
  field.search({
    onCheck(step, visit) {
      const { code, check } = step;
      // A check of the app's own has a message, and may have any code.
      const names = check.message === undefined ? BOUNDS[code] : undefined;
      const isFileType = code === 'fileType';
      if (!(names || isFileType) || !field.isError(step, visit, () => field.cleaning.see(visit.slot)))
        return false;
      const args = field.argumentsOf(step, visit);
      names?.forEach((name, i) => {
        const limit = limitOf(name, args[i]);
        const side = name.startsWith('min') ? 1 : -1;
        if (limit !== undefined && (!(name in limits) || +compare(limit, limits[name]) * side > 0))
          limits[name] = limit;
      });
      const types =
        isFileType &&
        (check.params?.(undefined, args[0], args[1], args[2]).FileTypes as string[] | undefined);
      if (types && types.length)
        limits.accept = (accepted = accepted ? acceptedByBoth(accepted, types) : types).join();
      return false;
    },
  });
  return { limits, reads: readsOf(field) };
}
