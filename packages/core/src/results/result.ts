import { isAdvice, type ValidationFailure } from '../model/failure.js';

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

/** What a validator found. */
export class ValidationResult<Output = unknown> {
  /** True when there are no errors. Warnings do not count. */
  declare readonly isValid: boolean;
  /** The failures of severity `'error'`, in declaration order. */
  declare readonly errors: ValidationFailure[];
  /** The failures of severity `'warning'` and `'info'`, in declaration order. */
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
    const hasAdvice = failures.some(isAdvice);
    const errors = hasAdvice ? failures.filter((failure) => !isAdvice(failure)) : failures;
    this.isValid = !errors.length;
    this.errors = errors;
    this.warnings = hasAdvice ? failures.filter(isAdvice) : [];
  }

  /**
   * The cleaned value, or the value as it was given if there is nothing to clean. Rely on its type only when the
   * result is valid: what could not be read is still in it.
   */
  get value(): Output {
    return this.#value;
  }

  /** The error messages, joined. */
  toString(separator = '\n'): string {
    return this.errors.map((error) => error.errorMessage).join(separator);
  }

  /** The error messages by property name. The root's are under `''`. */
  toDictionary(): Record<string, string[]> {
    return groupMessages(this.errors);
  }
}
