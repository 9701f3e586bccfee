import type { Key } from '../paths/path.js';
import type { Params } from './check.js';
import type { Severity, Tag } from './rule.js';

/** One thing that is wrong, as plain data. */
export interface ValidationFailure {
  /** From the root: `['steps', 1, 'model']`. Empty for the root itself. */
  path: Key[];
  /** The path as text: `'steps[1].model'`. */
  propertyName: string;
  errorMessage: string;
  /** The check's method name, such as `'notEmpty'`, unless `withErrorCode` replaced it. */
  errorCode: string;
  attemptedValue: unknown;
  severity: Severity;
  /** The check's placeholder values, such as `{ MinLength: 3, TotalLength: 1 }`. */
  params: Params;
  /** What `withState` attached. */
  customState: unknown;
  /** The innermost variant that it came from: a tag, or the name of a class or type guard. */
  variant: Tag | undefined;
}

/** Whether a failure leaves the value valid. */
export function isAdvice({ severity }: Pick<ValidationFailure, 'severity'>): boolean {
  return severity === 'warning' || severity === 'info';
}
