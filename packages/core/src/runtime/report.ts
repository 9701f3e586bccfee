import type { Params } from '../model/check.js';
import type { Callback, FromParent } from '../model/context.js';
import { isAdvice, type ValidationFailure } from '../model/failure.js';
import type { Finding, Reporting, Rule } from '../model/rule.js';
import { formatPath } from '../paths/path.js';
import { Mistyped, read } from '../values/read.js';
import { CallbackContext } from './callback-context.js';
import { pathOf, propertyNameOf, WHOLE, type Cursor } from './cursor.js';
import { isChosen } from './selection.js';
import { wordFailure, type Reporter } from './wording.js';

/** A modifier's value, which may be given as a callback. */
export function resolve<T>(modifier: T | Callback<T>, value: unknown, cursor: Cursor, rule: Rule): T {
  return typeof modifier === 'function'
    ? (modifier as Callback<T>)(value, cursor.parent, new CallbackContext(cursor, rule))
    : modifier;
}

/** A check's argument, which may be given as a callback. */
export function argument(given: unknown, cursor: Cursor, rule: Rule): unknown {
  return typeof given === 'function'
    ? (given as FromParent)(cursor.parent, new CallbackContext(cursor, rule))
    : given;
}

/** Adds one failure, unless `properties` or `relevantWhen` leaves its path out. Returns whether it added an error. */
export function report(
  step: Reporter,
  value: unknown,
  cursor: Cursor,
  rule: Rule,
  params: Params = {},
  finding?: Finding,
): boolean {
  const { properties, irrelevant, policy } = cursor.run;
  const path = pathOf(cursor, finding?.fromParent === true ? undefined : rule);
  const below = finding?.path;
  if (below !== undefined) path.push(...below);
  if (properties !== undefined && !isChosen(properties, path)) return false;
  // What `preValidate` reports stays, as it may be why no rule has run.
  if (irrelevant !== undefined && below !== undefined && rule !== WHOLE && irrelevant.hasAround(path))
    return false;

  const found = below !== undefined ? read(finding!.fromParent ? cursor.parent : value, below) : value;
  const failure: ValidationFailure = {
    path,
    propertyName: below === undefined ? propertyNameOf(cursor, rule) : formatPath(path),
    errorMessage: '',
    errorCode: step.errorCode ?? step.code,
    attemptedValue: found instanceof Mistyped ? found.value : found,
    severity: resolve(step.severity ?? 'error', value, cursor, rule),
    params,
    customState: resolve(step.state, value, cursor, rule),
    variant: cursor.variant,
  };
  cursor.sink.push(failure);
  policy?.onFailure?.(failure);

  // Text from a callback or from `addFailure` may hold what a user typed, so it is never read as a template.
  const { message } = step;
  failure.errorMessage =
    typeof message === 'function'
      ? resolve(message, value, cursor, rule)
      : ((message === undefined ? finding?.message : undefined) ??
        wordFailure(failure, step, cursor, rule, below));
  return !isAdvice(failure);
}

/** Adds a failure for each finding. Returns whether it added an error. */
export function reportAll(
  findings: readonly Finding[] | undefined,
  step: Reporting,
  value: unknown,
  cursor: Cursor,
  rule: Rule,
): boolean {
  let failed = false;
  for (const finding of findings ?? []) {
    failed =
      report(finding.isMistyped ? { code: 'invalidType' } : step, value, cursor, rule, {}, finding) || failed;
  }
  return failed;
}
