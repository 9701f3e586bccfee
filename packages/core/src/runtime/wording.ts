import { displayName } from '../messages/display-name.js';
import { english } from '../messages/english.js';
import { entryOf } from '../messages/locale.js';
import { fill } from '../messages/template.js';
import type { ValidationFailure } from '../model/failure.js';
import type { CheckStep, Reporting, Rule } from '../model/rule.js';
import type { Key } from '../paths/path.js';
import { isDate } from '../values/date.js';
import { brokenFault } from '../values/value-object.js';
import { CallbackContext } from './callback-context.js';
import type { Cursor } from './cursor.js';

/** Any step that reports. A check has more to go on. */
export type Reporter = Reporting & Partial<Pick<CheckStep, 'check' | 'args' | 'dynamic' | 'worded'>>;

/** The placeholders that can differ between two failures of one check with fixed arguments. */
const VARYING = /\{(Property[VP]|Collection|Total|Digits|Actual|File)/;

/** A picker shows the form that it wants, so an example of ours would mislead. */
export function faultKey(value: unknown): string | undefined {
  return brokenFault(value) === 'notADate' ? 'notADate.picker' : undefined;
}

/** Fills in the step's template for a failure. `below` leads from the rule's value to the failure. */
export function wordFailure(
  failure: ValidationFailure,
  step: Reporter,
  from: Cursor,
  via: Rule,
  below: readonly Key[] | undefined,
): string {
  // A rule with no name or property of its own, such as an element's, is called after the rule that led to it.
  let cursor = from;
  let rule = via;
  while (rule.name === undefined && rule.path.length === 0 && cursor.up !== undefined) {
    rule = cursor.via;
    cursor = cursor.up;
  }
  const { locale } = cursor.run;
  const namedBy = rule.name ?? rule.path;
  const { path, params, attemptedValue } = failure;
  const { worded, errorCode, check } = step;
  const ownKey = check?.messageKey?.(params, attemptedValue) || step.messageKey || step.code;
  if (worded?.locale === locale && worded.namedBy === namedBy && worded.key === ownKey) return worded.text;

  const { messages, fields, tag } = locale;
  const name = typeof below?.at(-1) === 'string' ? below : namedBy;
  const common = {
    PropertyName:
      typeof name === 'function'
        ? name(cursor.parent, new CallbackContext(cursor, rule))
        : typeof name === 'string'
          ? (entryOf(fields, name) ?? name)
          : displayName(name, path, locale),
    PropertyValue: attemptedValue,
    PropertyPath: failure.propertyName,
    ComparisonProperty: params.ComparisonProperty,
    CollectionIndex: typeof below?.[0] === 'number' ? below[0] : from.index,
  };

  // A built-in code borrows that check's wording. A code of the app's own is a key to translate it by.
  const borrows = entryOf(english, errorCode);
  const key = borrows ? errorCode! : ownKey;
  const keys = [!borrows && errorCode];
  if (step.message === undefined) keys.push(key, key.includes('.') && !check?.message && key.split('.')[0]);
  let chosen: string | undefined;
  for (const one of keys) {
    const translated = one && chosen === undefined && locale.translate?.(one, { ...params, ...common });
    if (one && typeof translated === 'string') return translated;
    chosen ??= entryOf(messages, one);
  }
  chosen ??= step.message as string | undefined;
  const template = chosen ?? borrows ?? check?.message ?? entryOf(english, key)!;
  const text = fill(template, params, common, tag, chosen ? tag : 'en');

  // Wording is most of a failure's cost, and most messages come out the same each time. A date's follows the value.
  const varies =
    step.dynamic ||
    fields ||
    locale.translate !== undefined ||
    typeof name === 'function' ||
    VARYING.test(template);
  if (step.args && !varies && !step.args.some(isDate)) step.worded = { locale, namedBy, key: ownKey, text };
  return text;
}
