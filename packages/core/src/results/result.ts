import { isAdvice, type ValidationFailure } from '../model/failure.js';
import type { ResultWithValue } from '../model/result.js';

/** Messages by property name. A property may be called `__proto__`, so the keys are defined, not assigned. */
export function groupMessages(
  failures: readonly Pick<ValidationFailure, 'propertyName' | 'errorMessage'>[],
): Record<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { propertyName, errorMessage } of failures) {
    if (!groups.get(propertyName)?.push(errorMessage)) groups.set(propertyName, [errorMessage]);
  }
  return Object.fromEntries(groups);
}

/** A validator's own result. `ResultWithValue` is its public face, and documents each member. */
export class ValidationResult<Output = unknown> implements ResultWithValue<Output> {
  declare readonly isValid: boolean;
  declare readonly errors: ValidationFailure[];
  declare readonly warnings: ValidationFailure[];

  // Not an ordinary member, so that logging, spreading or sending a result does not give the values away.
  readonly #value: Output;

  static {
    // A React server action can return only an object whose prototype inherits from nothing, as `Object`'s does.
    // So this one holds what it would have inherited.
    const { prototype } = this;
    const members = {
      ...Object.getOwnPropertyDescriptors(Object.prototype),
      ...Object.getOwnPropertyDescriptors(prototype),
    };
    Object.defineProperties(Object.setPrototypeOf(prototype, null), members);
  }

  constructor(failures: ValidationFailure[], value?: Output) {
    this.#value = value as Output;
    // Not `some`, which calls out for each failure.
    let hasAdvice = false;
    for (let i = 0; i < failures.length; i++) hasAdvice ||= isAdvice(failures[i]!);
    const errors = hasAdvice ? failures.filter((failure) => !isAdvice(failure)) : failures;
    this.isValid = !errors.length;
    this.errors = errors;
    this.warnings = hasAdvice ? failures.filter(isAdvice) : [];
  }

  get value(): Output {
    return this.#value;
  }

  toString(separator = '\n'): string {
    return this.errors.map((error) => error.errorMessage).join(separator);
  }

  toDictionary(): Record<string, string[]> {
    return groupMessages(this.errors);
  }
}
