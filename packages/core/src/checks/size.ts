import type { Check, Verdict } from '../model/check.js';
import { listOf } from '../values/list.js';

/** A size taken from another field may be missing, and then sets no limit. */
type Size = number | null | undefined;

function fits(size: number | undefined, min: Size, max?: Size): Verdict {
  return size === undefined ? 'invalidType' : !(size < (min ?? 0) || size > (max ?? size));
}

function lengthOf(value: unknown): number | undefined {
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
    test: (value, min: Size, max: Size) => fits(lengthOf(value), min, max),
    params: (value, MinLength, MaxLength) => ({ MinLength, MaxLength, TotalLength: lengthOf(value) }),
    prepare: (min, max = min) => prepareSizes(min, max),
    messageKey: (params) => params.MinLength === params.MaxLength && 'exactLength',
  },
  minimumLength: {
    test: (value, min: Size) => fits(lengthOf(value), min),
    params: (value, MinLength) => ({ MinLength, TotalLength: lengthOf(value) }),
    prepare,
  },
  maximumLength: {
    test: (value, max: Size) => fits(lengthOf(value), 0, max),
    params: (value, MaxLength) => ({ MinLength: 0, MaxLength, TotalLength: lengthOf(value) }),
    prepare,
  },
  minimumCount: {
    test: (value, min: Size) => fits(countOf(value), min),
    params: (value, MinCount) => ({ MinCount, TotalCount: countOf(value) }),
    prepare,
  },
  maximumCount: {
    test: (value, max: Size) => fits(countOf(value), 0, max),
    params: (value, MaxCount) => ({ MaxCount, TotalCount: countOf(value) }),
    prepare,
  },
} satisfies Record<string, Check>;
