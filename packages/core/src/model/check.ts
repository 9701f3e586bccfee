import type { TypeFault } from '../values/compare.js';

/** The values behind a message's placeholders, such as `{ MinLength: 3 }`. */
export type Params = Record<string, unknown>;

/** Pass, fail, or the reason why the value cannot be checked. */
export type CheckResult = boolean | TypeFault;

/** A test of one value against up to three arguments. Its code is its name in the table of checks. */
export interface Check {
  test(value: unknown, a: unknown, b: unknown, c: unknown): CheckResult;
  params?(value: unknown, a: unknown, b: unknown, c: unknown): Params;
  /** Turns the arguments as written into the ones to test with, or into false if they make no sense. */
  prepare?(...args: unknown[]): unknown[] | false;
  /** The catalogue key, where it is not the code. A catalogue without `code.case` falls back to its `code`. */
  messageKey?(params: Params, value: unknown): string | false | undefined;
  /** Whether a bound that is another field gives `{ComparisonProperty}` its name. */
  namesBound?: boolean;
  /** Null and undefined pass without a test unless this is set. */
  testsNull?: boolean;
  /** The English message of a check that is applied with `use`. Built-in checks have theirs in the catalogue. */
  message?: string;
}
