import type { Check, Params, CheckResult } from '../model/check.js';
import { isBlank } from '../values/blank.js';
import { compare, isEqual } from '../values/compare.js';
import { isDate } from '../values/date.js';
import { periodLike, periodOf } from '../values/period.js';
import { brokenFault } from '../values/value-object.js';

/** Whether `value` is on the given side of `bound`: above for 1, below for -1. A blank or half-typed bound sets no limit. */
function isBeyond(value: unknown, bound: unknown, side: 1 | -1, orEqual?: boolean): CheckResult {
  const fault = brokenFault(value);
  if (fault || isBlank(bound) || brokenFault(bound)) return fault ?? true;
  const difference = compare(value, bound);
  return typeof difference === 'string'
    ? difference
    : orEqual
      ? difference * side >= 0
      : difference * side > 0;
}

function isBetween(value: unknown, from: unknown, to: unknown, orEqual?: boolean): CheckResult {
  if (typeof value === 'number' && typeof from === 'number' && typeof to === 'number') {
    // The common case, kept small enough for the optimiser to inline.
    if (value > from && value < to) return true;
    if (value < from || value > to) return false;
  }
  const result = isBeyond(value, from, 1, orEqual);
  return result === true ? isBeyond(value, to, -1, orEqual) : result;
}

/** Bounds can be compared, and the first is not above the second. */
function prepareBounds(...bounds: unknown[]): unknown[] | false {
  const fixed = bounds.filter((bound) => typeof bound !== 'function');
  // Whether a validator can be defined must not depend on the time zone.
  return fixed.every((bound) => !isBlank(bound) && +compare(fixed[0], bound, false) <= 0) && bounds;
}

const params = (_: unknown, ComparisonValue: unknown): Params => ({ ComparisonValue });

/** Adds the form wanted, where a bound is a time, a month or a week and the value is something else. */
function withExample(params: Params, value: unknown, bound: unknown): Params {
  const period = value != null && typeof bound !== 'number' && periodOf(bound);
  if (period && !periodLike(value, period)) params.Example = period.example;
  return params;
}

/** Dates and times have wordings of their own: "before" and "earlier", not "less". */
function keyFor(bound: unknown, { Example }: Params, dateKey?: string, timeKey?: string): string | undefined {
  if (typeof bound === 'number') return undefined;
  if (Example) return 'formLike';
  return isDate(bound) ? dateKey : periodOf(bound) && timeKey;
}

/** The rest of an ordering check. */
function oneBound(dateKey: string, timeKey: string): Omit<Check, 'test'> {
  return {
    params: (value, ComparisonValue) => withExample({ ComparisonValue }, value, ComparisonValue),
    namesBound: true,
    prepare: (bound) => prepareBounds(bound),
    messageKey: (params) => keyFor(params.ComparisonValue, params, dateKey, timeKey),
  };
}

/** The rest of a range check. */
function twoBounds(timeKey?: string): Omit<Check, 'test'> {
  return {
    params: (value, From, To) => withExample({ From, To }, value, From || To),
    prepare: (from, to) => prepareBounds(from, to),
    messageKey: (params) => keyFor(params.From || params.To, params, timeKey, timeKey),
  };
}

export const comparisonChecks = {
  // These two name the other field rather than show its value, which is often a password.
  equal: {
    test: isEqual,
    params,
    namesBound: true,
    testsNull: true,
    messageKey: (params) => !!params.ComparisonProperty && 'equalField',
  },
  notEqual: {
    test(value, other) {
      const result = isEqual(value, other);
      return typeof result === 'string' ? result : !result;
    },
    params,
    namesBound: true,
    messageKey: (params) => !!params.ComparisonProperty && 'notEqualField',
  },
  lessThan: { test: (value, bound) => isBeyond(value, bound, -1), ...oneBound('before', 'lessThan.time') },
  lessThanOrEqualTo: {
    test: (value, bound) => isBeyond(value, bound, -1, true),
    ...oneBound('onOrBefore', 'lessThanOrEqualTo.time'),
  },
  greaterThan: {
    test: (value, bound) => isBeyond(value, bound, 1),
    ...oneBound('after', 'greaterThan.time'),
  },
  greaterThanOrEqualTo: {
    test: (value, bound) => isBeyond(value, bound, 1, true),
    ...oneBound('onOrAfter', 'greaterThanOrEqualTo.time'),
  },
  inclusiveBetween: { test: (value, from, to) => isBetween(value, from, to, true), ...twoBounds() },
  exclusiveBetween: {
    test: (value, from, to) => isBetween(value, from, to),
    ...twoBounds('exclusiveBetween.time'),
  },
} satisfies Record<string, Check>;
