import type { CheckStep } from '../model/rule.js';

/** A check as two expressions, for the type of value that it usually meets. */
interface InlineCheck {
  applies: string;
  passes: string;
}

/** The comparisons that a value of the given type passes the check with, one for each argument. */
const COMPARISONS: Record<string, [type: 'string' | 'number', ...operators: string[]]> = {
  length: ['string', '>=', '<='],
  minimumLength: ['string', '>='],
  maximumLength: ['string', '<='],
  lessThan: ['number', '<'],
  lessThanOrEqualTo: ['number', '<='],
  greaterThan: ['number', '>'],
  greaterThanOrEqualTo: ['number', '>='],
  inclusiveBetween: ['number', '>=', '<='],
  exclusiveBetween: ['number', '>', '<'],
};

/**
 * Saves calling a check's test. `written` has an expression for each argument.
 * A check that has nothing here is only a little slower.
 */
export function inlineCheck(
  { code, args }: CheckStep,
  value: string,
  written: string[],
): InlineCheck | undefined {
  if (code === 'equal')
    return { applies: `${value} === ${written[0]} && typeof ${value} !== 'object'`, passes: 'true' };
  // With a `g` or `y` flag, a pattern starts where its last match ended.
  if (code === 'matches' && !/[gy]/.test((args[0] as RegExp).flags))
    return { applies: `typeof ${value} === 'string'`, passes: `${written[0]}.test(${value})` };
  const [type, ...operators] = COMPARISONS[code] ?? [];
  if (!type || args.some((arg) => typeof arg !== 'number')) return undefined;
  const measure = type === 'string' ? `${value}.length` : value;
  const comparisons = operators.map((operator, i) => `${measure} ${operator} ${written[i]}`);
  return { applies: `typeof ${value} === '${type}'`, passes: comparisons.join(' && ') };
}
