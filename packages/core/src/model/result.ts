import type { ValidationFailure } from './failure.js';

/** What a validator found. An object of your own may be one too. */
export interface ValidationResult {
  /** True when there are no errors. Warnings do not count. */
  readonly isValid: boolean;
  /** The failures of severity `'error'`, in declaration order. */
  readonly errors: ValidationFailure[];
  /** The failures of severity `'warning'` and `'info'`, in declaration order. */
  readonly warnings: ValidationFailure[];
  /** The error messages, joined. */
  toString(separator?: string): string;
  /** The error messages by property name. The root's are under `''`. */
  toDictionary(): Record<string, string[]>;
}

/** What `validate` returns: what it found, and the value that it checked. */
export interface ResultWithValue<Output> extends ValidationResult {
  /**
   * The cleaned value, or the value as it was given if there is nothing to clean. Rely on its type only when the
   * result is valid: what could not be read is still in it.
   */
  readonly value: Output;
}
