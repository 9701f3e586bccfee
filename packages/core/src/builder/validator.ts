import type { ResultWithValue, ValidationResult as PlainResult } from '../model/result.js';
import type { Definition } from '../model/rule.js';
import type { StandardProps, StandardResult } from '../model/standard-schema.js';
import { parsePath } from '../paths/path.js';
import { describe, type RuleDescription } from '../passes/describe.js';
import { ValidationError } from '../results/errors.js';
import { ValidationResult } from '../results/result.js';
import { Field } from '../passes/field/field.js';
import { runNow, start } from '../passes/validate/start.js';
import { rootCursor, type ValidateOptions } from '../runtime/root-cursor.js';

function throwIfInvalid({ isValid, errors }: ResultWithValue<unknown>): void {
  if (!isValid) throw new ValidationError(errors);
}

/**
 * What every validator can do, however it was defined. It never changes the value that it is given.
 * `Output` is the type of the cleaned value, which only `shaped` makes differ from `T`.
 */
export class Validator<T, Context = unknown, Output = T> {
  /** The rules as data. Not for use outside Polyvalid. */
  declare readonly '~definition': Definition;
  /** Exists only in the types, where it lets a validator of a base type stand in for a derived one. */
  declare readonly '~accepts': (value: T, context: Context) => void;

  constructor(definition: Definition) {
    this['~definition'] = definition;
  }

  /** Runs the rules. Throws `AsyncValidatorInvokedSynchronouslyError` on meeting an async one. */
  validate<Result extends ResultWithValue<Output> = ResultWithValue<Output>>(
    value: T | null | undefined,
    options?: ValidateOptions<Context>,
  ): Result;
  /** With this signature beside the one above, an override may be declared to return a plain `ValidationResult`. */
  validate(value: T | null | undefined, options?: ValidateOptions<Context>): PlainResult;
  validate(value: T | null | undefined, options?: ValidateOptions<Context>): ResultWithValue<Output> {
    const cursor = rootCursor(value, options);
    return new ValidationResult(runNow(this['~definition'], cursor), cursor.run.root as Output);
  }

  /** Runs the rules, with independent async checks side by side. Failures keep their declaration order. */
  validateAsync<Result extends ResultWithValue<Output> = ResultWithValue<Output>>(
    value: T | null | undefined,
    options?: ValidateOptions<Context>,
  ): Promise<Result>;
  /** For overrides, as with `validate`. */
  validateAsync(value: T | null | undefined, options?: ValidateOptions<Context>): Promise<PlainResult>;
  async validateAsync(
    value: T | null | undefined,
    options?: ValidateOptions<Context>,
  ): Promise<ResultWithValue<Output>> {
    const cursor = rootCursor(value, options);
    const progress = start(this['~definition'], cursor);
    await progress.pending;
    return new ValidationResult(progress.failures(), cursor.run.root as Output);
  }

  /** As `validate`, but throws a `ValidationError` if there are errors. */
  validateAndThrow(value: T | null | undefined, options?: ValidateOptions<Context>): void {
    throwIfInvalid(this.validate(value, options));
  }

  /** As `validateAsync`, but rejects with a `ValidationError` if there are errors. */
  async validateAndThrowAsync(
    value: T | null | undefined,
    options?: ValidateOptions<Context>,
  ): Promise<void> {
    throwIfInvalid(await this.validateAsync(value, options));
  }

  /** Lists every check and cleaning step with its parameters, through children, lists and variants. */
  describe(): RuleDescription[] {
    return describe(this['~definition']);
  }

  /**
   * Whether leaving out the field at `path` would be an error, given the other values, their conditions and
   * their variant. It calls no `must`, `custom` or async callback.
   */
  isRequired(
    value: T,
    path: string,
    options?: Pick<ValidateOptions<Context>, 'ruleSets' | 'context' | 'locale'>,
  ): boolean {
    return new Field(this, value, parsePath(path), options, { tracksReads: false }).isRequired();
  }

  /** Whether the field at `path` exists for these values: false while `relevantWhen` leaves it, or what holds it, out. */
  isRelevant(
    value: T,
    path: string,
    options?: Pick<ValidateOptions<Context>, 'ruleSets' | 'context' | 'locale'>,
  ): boolean {
    return new Field(this, value, parsePath(path), options, { tracksReads: false }).isRelevant();
  }

  /** Standard Schema. It returns a promise only on meeting an async rule, and takes our options as `libraryOptions`. */
  get '~standard'(): StandardProps<T, Output> {
    return {
      version: 1,
      vendor: 'polyvalid',
      validate: (value, options) => {
        const cursor = rootCursor(value, options?.libraryOptions);
        const progress = start(this['~definition'], cursor);
        const finish = (): StandardResult<Output> => {
          const { isValid, errors } = new ValidationResult(progress.failures());
          return isValid
            ? { value: cursor.run.root as Output }
            : { issues: errors.map(({ errorMessage, path }) => ({ message: errorMessage, path })) };
        };
        return progress.pending?.then(finish) ?? finish();
      },
    };
  }
}
