import type { Check, Params, Verdict } from '../model/check.js';
import { isBlank } from '../values/blank.js';
import { compare, isEqual } from '../values/compare.js';
import { isDate } from '../values/date.js';

/** Whether `value` is on the given side of `bound`: above for 1, below for -1. A blank bound sets no limit. */
function isBeyond(value: unknown, bound: unknown, side: 1 | -1, orEqual?: boolean): Verdict {
  if (isBlank(bound)) return true;
  const difference = compare(value, bound);
  return typeof difference === 'string'
    ? difference
    : orEqual
      ? difference * side >= 0
      : difference * side > 0;
}

function isBetween(value: unknown, from: unknown, to: unknown, orEqual?: boolean): Verdict {
  if (typeof value === 'number' && typeof from === 'number' && typeof to === 'number') {
    // The common case, kept small enough for the optimiser to inline.
    if (value > from && value < to) return true;
  }
  const verdict = isBeyond(value, from, 1, orEqual);
  return verdict === true ? isBeyond(value, to, -1, orEqual) : verdict;
}

/** Bounds can be compared, and the first is not above the second. */
function prepareBounds(...bounds: unknown[]): unknown[] | false {
  const fixed = bounds.filter((bound) => typeof bound !== 'function');
  return fixed.every((bound) => !isBlank(bound) && +compare(fixed[0], bound) <= 0) && bounds;
}

const params = (_: unknown, ComparisonValue: unknown): Params => ({ ComparisonValue });

/** The rest of an ordering check. Dates have a wording of their own: "before", not "less than". */
function oneBound(dateKey: string): Omit<Check, 'test'> {
  return {
    params,
    namesBound: true,
    prepare: (bound) => prepareBounds(bound),
    messageKey: ({ ComparisonValue }) => isDate(ComparisonValue) && dateKey,
  };
}

const twoBounds = {
  params: (_: unknown, From: unknown, To: unknown): Params => ({ From, To }),
  prepare: (from: unknown, to: unknown) => prepareBounds(from, to),
};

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
      const verdict = isEqual(value, other);
      return typeof verdict === 'string' ? verdict : !verdict;
    },
    params,
    namesBound: true,
    messageKey: (params) => !!params.ComparisonProperty && 'notEqualField',
  },
  lessThan: { test: (value, bound) => isBeyond(value, bound, -1), ...oneBound('before') },
  lessThanOrEqualTo: { test: (value, bound) => isBeyond(value, bound, -1, true), ...oneBound('onOrBefore') },
  greaterThan: { test: (value, bound) => isBeyond(value, bound, 1), ...oneBound('after') },
  greaterThanOrEqualTo: { test: (value, bound) => isBeyond(value, bound, 1, true), ...oneBound('onOrAfter') },
  inclusiveBetween: { test: (value, from, to) => isBetween(value, from, to, true), ...twoBounds },
  exclusiveBetween: { test: (value, from, to) => isBetween(value, from, to), ...twoBounds },
} satisfies Record<string, Check>;
