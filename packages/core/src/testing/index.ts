import type { Validator } from '../builder/validator.js';
import type { ValidationFailure } from '../model/failure.js';
import type { ResultWithValue } from '../model/result.js';
import { formatPath, isAt } from '../paths/path.js';
import { selectorPath } from '../paths/selector-path.js';
import { ValidationResult } from '../results/result.js';
import type { ValidateOptions } from '../runtime/root-cursor.js';
import type { Entered } from '../values/entered.js';
import { fail, MatchedFailures } from './assertions.js';

/** `x => x.steps[1].model`, or a path: `'steps[1].model'`, `'steps.1.model'`, `'steps[].model'`, `''` for the root. */
type Property<T> = string | ((value: T) => unknown);

/** A result with assertions. As in FluentValidation, they count warnings and infos as failures too. */
class TestResult<T, Output = T> extends ValidationResult<Output> {
  readonly #all: ValidationFailure[];

  constructor({ errors, warnings, value }: ResultWithValue<Output>) {
    const all = [...errors, ...warnings];
    super(all, value);
    this.#all = all;
  }

  #at(property: Property<T>): [name: string, failures: ValidationFailure[]] {
    const path = selectorPath(property);
    const failures = this.#all.filter((one) => isAt(path, one.path));
    return [formatPath(path) || '(root)', failures];
  }

  /** Asserts a failure at exactly this property. */
  shouldHaveValidationErrorFor(property: Property<T>): MatchedFailures {
    const [name, failures] = this.#at(property);
    return new MatchedFailures(failures, this.#all, `a failure for ${name}`);
  }

  /** Asserts that there is no failure at exactly this property. */
  shouldNotHaveValidationErrorFor(property: Property<T>): void {
    const [name, failures] = this.#at(property);
    if (failures.length) fail(`no failure for ${name}`, this.#all);
  }

  /** Asserts that there is no failure at all. */
  shouldNotHaveAnyValidationErrors(): void {
    if (this.#all.length) fail('no failures', this.#all);
  }
}

export type { MatchedFailures, TestResult };

/**
 * Validates, and returns a result to assert on. A failed assertion throws, so it works with any test runner.
 * A number or a date may be given as text or blank, as a form holds it.
 *
 * @example testValidate(person, { name: '' }).shouldHaveValidationErrorFor((x) => x.name).withErrorCode('notEmpty');
 */
export function testValidate<T, Context, Output = T>(
  validator: Validator<T, Context, Output>,
  value: NoInfer<T | Entered<T>> | null | undefined,
  options?: ValidateOptions<NoInfer<Context>>,
): TestResult<T, Output> {
  return new TestResult(validator.validate(value as T, options));
}

/** As `testValidate`, for a validator with async rules. */
export async function testValidateAsync<T, Context, Output = T>(
  validator: Validator<T, Context, Output>,
  value: NoInfer<T | Entered<T>> | null | undefined,
  options?: ValidateOptions<NoInfer<Context>>,
): Promise<TestResult<T, Output>> {
  return new TestResult(await validator.validateAsync(value as T, options));
}
