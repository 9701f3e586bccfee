import type { CheckStep } from '../model/rule.js';
import type { FunctionWriter } from './function-writer.js';
import { patternScanner } from './pattern-scanner.js';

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
 * An expression that is true for the usual passing values of a check, and saves calling its test for them.
 * `written` has an expression for each argument. It decides nothing when false, so a check that has none here is only a little slower.
 */
export function surePass(
  { code, args }: CheckStep,
  value: string,
  written: string[],
  out: FunctionWriter,
): string | undefined {
  if (code === 'equal') return `typeof ${value} !== 'object' && ${value} === ${written[0]}`;
  if (code === 'matches') {
    const scanner = patternScanner(args[0] as RegExp);
    return scanner && `typeof ${value} === 'string' && ${out.value(scanner)}(${value})`;
  }
  const [type, ...operators] = COMPARISONS[code] ?? [];
  if (!type || args.some((arg) => typeof arg !== 'number')) return undefined;
  const measure = type === 'string' ? `${value}.length` : value;
  const comparisons = operators.map((operator, i) => `${measure} ${operator} ${written[i]}`);
  return [`typeof ${value} === '${type}'`, ...comparisons].join(' && ');
}
