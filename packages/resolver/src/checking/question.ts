import type { Locale, ValidationFailure, Validator } from '@polyvalid/core';
import { isAdvice, isWithin, type Key } from '@polyvalid/core/internal';

export type RuleSets = string | readonly string[] | undefined;

/** An option given outright, or worked out from the form's values and context. */
type Choice<Value, T, Context> = Value | ((values: T, context: Context) => Value);

/** What `fluentResolver` and `useFluentForm` can choose. */
export interface FluentResolverOptions<T = unknown, Context = unknown> {
  /** The rule sets to run. `'default'` is the rules in no set and `'*'` is all of them. */
  ruleSets?: Choice<RuleSets, T, Context>;
  /** The message catalogue. */
  locale?: Choice<Locale | undefined, T, Context>;
  /** How long the values must stand still before an async check starts. 250 by default. */
  debounceMs?: number | undefined;
}

/** What is to be validated, and how. */
export interface Question {
  validator: Pick<Validator<never>, '~definition'>;
  options: FluentResolverOptions<never, never>;
  context: unknown;
  /** The form's values as they are now. */
  values: () => unknown;
}

/** What a call wants to know. Without `names`, it waits for every check. */
export interface Interest {
  names?: readonly string[] | undefined;
  isNoSubmit?: boolean;
}

/** An exception in place of a check's answer. */
export interface Fault {
  path: Key[];
  error: unknown;
}

/** What is known about a form's values. */
export interface Verdict {
  /** The values that were validated. */
  values: unknown;
  /** Errors and warnings. */
  failures: ValidationFailure[];
  /** The paths whose async checks have not answered. With any, the form is not valid yet. */
  pending: Key[][];
  /** Those of them that never will. */
  faults: Fault[];
}

/** Whether there is an error at or under a path. */
export function hasError(failures: readonly ValidationFailure[], path: readonly Key[]): boolean {
  return failures.some((failure) => !isAdvice(failure) && isWithin(path, failure.path));
}

export function choose<Value>(choice: Choice<Value, never, never>, values: unknown, context: unknown): Value {
  return typeof choice === 'function'
    ? (choice as (values: unknown, context: unknown) => Value)(values, context)
    : choice;
}
