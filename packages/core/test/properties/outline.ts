import { expect } from 'vitest';

/** A result without its attempted values' insides, which are compared by identity. */
const outline = ({ isValid, errors, warnings }, seen) => [
  isValid,
  ...[...errors, ...warnings].map(({ attemptedValue, params, ...rest }) => {
    if (!seen.has(attemptedValue)) seen.set(attemptedValue, seen.size);
    return JSON.stringify([rest, Object.keys(params), seen.get(attemptedValue)]);
  }),
];

/** Asserts that two results have the same failures. */
export function expectSame(a, b) {
  const seen = new Map();
  expect(outline(a, seen)).toEqual(outline(b, seen));
}

/** Freezes a value and all that it holds. */
export function deepFreeze(value) {
  if (typeof value !== 'object' || Object.isFrozen(value)) return value;
  Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
