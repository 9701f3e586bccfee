import type { Check, CheckResult } from '../model/check.js';
import { isBlank } from '../values/blank.js';
import { listOf } from '../values/list.js';
import { toNumber } from '../values/number.js';

/** A limit taken from another field may be text. A blank one sets no limit, and nothing meets an unreadable one. */
function limit(given: unknown, otherwise: number): number {
  return isBlank(given) ? otherwise : toNumber(given);
}

function fits(size: number | undefined, min: unknown, max: unknown = size): CheckResult {
  if (size === undefined) return 'invalidType';
  if (typeof min === 'number' && typeof max === 'number' && !Number.isNaN(min + max))
    return size >= min && size <= max;
  return size >= limit(min, 0) && size <= limit(max, size);
}

function textLength(value: unknown): number | undefined {
  return typeof value === 'string' ? value.length : undefined;
}

function countOf(value: unknown): number | undefined {
  return listOf(value)?.items.length;
}

/** Sizes are whole, not negative and in order. */
export function prepareSizes(...sizes: unknown[]): unknown[] | false {
  const isSize = (size: unknown): boolean =>
    typeof size === 'function' || (typeof size === 'number' && size >= 0 && Math.floor(size) === size);
  return sizes.every(isSize) && !(Number(sizes[0]) > Number(sizes[1])) && sizes;
}

const prepare = (size: unknown): unknown[] | false => prepareSizes(size);

export const sizeChecks = {
  length: {
    test: (value, min, max) => fits(textLength(value), min, max),
    params: (value, MinLength, MaxLength) => ({ MinLength, MaxLength, TotalLength: textLength(value) }),
    prepare: (min, max = min) => prepareSizes(min, max),
    messageKey: (params) => params.MinLength === params.MaxLength && 'exactLength',
  },
  minimumLength: {
    test: (value, min) => fits(textLength(value), min),
    params: (value, MinLength) => ({ MinLength, TotalLength: textLength(value) }),
    prepare,
  },
  maximumLength: {
    test: (value, max) => fits(textLength(value), 0, max),
    params: (value, MaxLength) => ({ MinLength: 0, MaxLength, TotalLength: textLength(value) }),
    prepare,
  },
  minimumCount: {
    test: (value, min) => fits(countOf(value), min),
    params: (value, MinCount) => ({ MinCount, TotalCount: countOf(value) }),
    prepare,
  },
  maximumCount: {
    test: (value, max) => fits(countOf(value), 0, max),
    params: (value, MaxCount) => ({ MaxCount, TotalCount: countOf(value) }),
    prepare,
  },
} satisfies Record<string, Check>;
