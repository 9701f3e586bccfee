import { isObject, isWithin, type Key } from '@polyvalid/core/internal';
import type { FieldValues, ResolverOptions, ResolverResult, UseFormReturn } from 'react-hook-form';
import { isError, OWN } from '../errors/error-slots.js';
import { toFieldErrors, type Problem } from '../errors/to-field-errors.js';
import { toResult } from '../errors/to-result.js';
import { memberAt } from '../values/member.js';

/** What react-hook-form tells a resolver about a call. */
export type Call = ResolverOptions<FieldValues>;

/** A name that no field has. Using it updates `isValid`, and tells no field to render. */
const NO_FIELD = '~none';

/** Keys that react-hook-form's own `get` and `set` split or refuse. */
const UNREACHABLE = /^(|__proto__|constructor|prototype)$|[.[\]'",]/;

/** The name under which the error at `path` is kept: an object's own error may be in a slot of its node. */
function nameOf(path: readonly Key[], problems: readonly Problem[], values: unknown): string {
  const node = problems.length ? memberAt(toFieldErrors(problems, values, { fields: {} }), path) : undefined;
  const hasOwnError = problems.some((problem) => problem.path.length === path.length);
  if (!hasOwnError || !isObject(node) || Array.isArray(node) || isError(node))
    return path.join('.') || 'root';
  return [...path, Object.hasOwn(node, OWN) ? OWN : 'root'].join('.');
}

/**
 * Changes a form's errors through its public API. It writes with `trigger`, for which the resolver hands back a
 * prepared answer: unlike `setError` and `clearErrors`, that renders only the named field in every version.
 */
export class ErrorWriter {
  /** What the resolver answers with while a write is calling it. */
  answer: ((call: Call) => ResolverResult) | undefined;
  /** The `isValid` that react-hook-form was last given. */
  reportedValid: boolean | undefined;

  readonly #form: () => UseFormReturn;

  constructor(form: () => UseFormReturn) {
    this.#form = form;
  }

  /** Makes the errors at `path` those of `problems`. Names that react-hook-form cannot set are left to a submit. */
  async write(
    path: readonly Key[],
    problems: readonly Problem[],
    values: unknown,
    isInput: boolean,
    isBlocked: (call: Call) => boolean,
  ): Promise<void> {
    const within = problems.filter((problem) => isWithin(path, problem.path));
    if (within.length && path.some((key) => UNREACHABLE.test(`${key}`))) return;
    await this.#trigger(isInput ? path.join('.') : nameOf(path, within, values), (call) => {
      const blocked = isBlocked(call);
      this.reportedValid = !blocked && !within.length;
      return toResult(within, values, blocked, { ...call, shouldUseNativeValidation: false });
    });
  }

  /** Writes the errors under several names at once. It leaves `isValid` false. */
  rewrite(names: string[], problems: readonly Problem[], values: unknown): Promise<void> {
    this.reportedValid = false;
    return this.#trigger(names, (call) => toResult(problems, values, true, call));
  }

  /** Corrects `isValid` where no call from react-hook-form will. */
  async reportValidity(isValid: boolean): Promise<void> {
    if (this.reportedValid === isValid || this.reportedValid === undefined) return;
    this.reportedValid = isValid;
    if (isValid) return this.#trigger(NO_FIELD, () => ({ values: {}, errors: {} }));
    this.#form().setError(NO_FIELD, {});
    this.#form().clearErrors(NO_FIELD);
  }

  async #trigger(name: string | string[], answer: (call: Call) => ResolverResult): Promise<void> {
    // `trigger` calls the resolver before its first await.
    this.answer = answer;
    const written = this.#form().trigger(name);
    this.answer = undefined;
    await written;
  }
}
