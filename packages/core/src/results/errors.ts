import type { ValidationFailure } from '../model/failure.js';

/** Thrown by `validateAndThrow` and `validateAndThrowAsync` for an invalid value. */
export class ValidationError extends Error {
  override readonly name = 'ValidationError';

  constructor(
    /** The failures of severity `'error'`. */
    readonly errors: ValidationFailure[],
  ) {
    super(errors.map((error) => `${error.propertyName || '(root)'}: ${error.errorMessage}`).join('\n'));
  }
}

/** Thrown by `validate` when it meets an async rule. */
export class AsyncValidatorInvokedSynchronouslyError extends Error {
  override readonly name = 'AsyncValidatorInvokedSynchronouslyError';

  constructor(
    /** The property whose rule is async. */
    readonly propertyName: string,
  ) {
    super(`The rule for ${propertyName || '(root)'} is async. Use validateAsync.`);
  }
}
