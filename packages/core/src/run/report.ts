import { displayName } from '../messages/display-name.js';
import { english } from '../messages/english.js';
import { entryOf } from '../messages/locale.js';
import { fill } from '../messages/template.js';
import type { Check, Params } from '../model/check.js';
import type { Callback } from '../model/context.js';
import { isAdvice, type ValidationFailure } from '../model/failure.js';
import type { Finding, Reporting, Rule } from '../model/rule.js';
import { formatPath, isWithin, type Key } from '../paths/path.js';
import { Mistyped, read } from '../values/read.js';
import { CallbackContext } from './callback-context.js';
import { pathOf, type Scope } from './scope.js';

/** A rule with no name or property of its own, such as an element's, is called after the rule that led to it. */
function nameOf(rule: Rule, scope: Scope, path: readonly Key[]): string {
  const { locale } = scope.run;
  const { name } = rule;
  if (typeof name === 'function') return name(scope.parent, new CallbackContext(scope, rule));
  if (name !== undefined) return entryOf(locale.fields, name) ?? name;
  return rule.path.length || !scope.up
    ? displayName(rule.path, path, locale)
    : nameOf(scope.via, scope.up, path);
}

/** A modifier's value, which may be given as a callback. */
function resolve<T>(modifier: T | Callback<T>, value: unknown, scope: Scope, rule: Rule): T {
  return typeof modifier === 'function'
    ? (modifier as Callback<T>)(value, scope.parent, new CallbackContext(scope, rule))
    : modifier;
}

/** Adds one failure, unless `properties` leaves its path out. Returns whether it added an error. */
export function report(
  step: Reporting & { check?: Check },
  value: unknown,
  scope: Scope,
  rule: Rule,
  params: Params = {},
  finding?: Finding,
): boolean {
  const { locale, properties } = scope.run;
  const path = pathOf(scope, finding?.fromParent ? undefined : rule);
  const below = finding?.path;
  if (below) path.push(...below);
  if (properties && !properties.some((property) => isWithin(property, path))) return false;

  const found = below ? read(finding.fromParent ? scope.parent : value, below) : value;
  const attemptedValue = found instanceof Mistyped ? found.value : found;
  const propertyName = formatPath(path);
  const { code, message, check } = step;

  // Text from a callback or from `addFailure` may hold what a user typed, so it is never read as a template.
  let errorMessage = finding?.message;
  if (typeof message === 'function') errorMessage = resolve(message, value, scope, rule);
  else if (message !== undefined || errorMessage === undefined) {
    const { messages, tag } = locale;
    const { errorCode } = step;
    // A built-in code borrows that check's wording. A code of the app's own is a key to translate it by.
    const borrows = entryOf(english, errorCode);
    const key = borrows ? errorCode : check?.messageKey?.(params) || code;
    const chosen = entryOf(messages, !borrows && errorCode) ?? message ?? entryOf(messages, key);
    const template = chosen ?? borrows ?? check?.message ?? entryOf(english, key)!;
    const namesField = below?.length && typeof below.at(-1) === 'string';
    const common = {
      PropertyName: namesField ? displayName(below, path, locale) : nameOf(rule, scope, path),
      PropertyValue: attemptedValue,
      ComparisonProperty: params.ComparisonProperty,
      PropertyPath: propertyName,
      CollectionIndex: typeof below?.[0] === 'number' ? below[0] : scope.index,
    };
    errorMessage = fill(template, params, common, tag, chosen ? tag : 'en');
  }

  const failure: ValidationFailure = {
    path,
    propertyName,
    errorMessage: errorMessage!,
    errorCode: step.errorCode ?? code,
    attemptedValue,
    severity: resolve(step.severity ?? 'error', value, scope, rule),
    params,
    customState: resolve(step.state, value, scope, rule),
    variant: scope.variant,
  };
  scope.sink.push(failure);
  return !isAdvice(failure);
}

/** Adds a failure for each finding. Returns whether it added an error. */
export function reportAll(
  findings: readonly Finding[] | undefined,
  step: Reporting,
  value: unknown,
  scope: Scope,
  rule: Rule,
): boolean {
  let failed = false;
  for (const finding of findings ?? []) failed = report(step, value, scope, rule, {}, finding) || failed;
  return failed;
}
