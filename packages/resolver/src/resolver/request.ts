import type { Locale, Validator } from '@polyvalid/core';
import type { Checkboxes } from '../rhf/checkboxes.js';

export type RuleSets = string | readonly string[] | undefined;

/** An option given outright, or worked out from the form's values and context. */
type Choice<Value, T, Context> = Value | ((values: T, context: Context) => Value);

/** What `fluentResolver` and `useFluentForm` can choose. */
export interface FluentResolverOptions<T = unknown, Context = unknown> {
  /** The rule sets to attempt. `'default'` is the rules in no set and `'*'` is all of them. */
  ruleSets?: Choice<RuleSets, T, Context>;
  /** The message catalogue. */
  locale?: Choice<Locale | undefined, T, Context>;
  /** How long the values must stand still before an async check starts. 250 by default. */
  debounceMs?: number | undefined;
}

/** What is to be validated, and how. */
export interface Request {
  validator: Pick<Validator<never>, '~definition'>;
  options: FluentResolverOptions<never, never>;
  context: unknown;
  /** The form's values as they are now. */
  values: () => unknown;
  checkboxes: Checkboxes;
}

export function choose<Value>(choice: Choice<Value, never, never>, values: unknown, context: unknown): Value {
  return typeof choice === 'function'
    ? (choice as (values: unknown, context: unknown) => Value)(values, context)
    : choice;
}
