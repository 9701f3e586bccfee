import { Unreadable } from '../../model/cleaner.js';
import type { ValidationFailure } from '../../model/failure.js';
import { createRule, type AnyValidator } from '../../model/rule.js';
import type { Key } from '../../paths/path.js';
import { failureOf } from '../clean/refusals.js';
import { conversionAt } from './field-rules.js';
import { Field, type FieldOptions } from './field.js';

/**
 * The failure that a field would have if its text could not be read. It is for an input that hides such text, and so
 * shows the form of a date itself.
 */
export function unreadableFailure(
  validator: AnyValidator,
  values: unknown,
  path: readonly Key[],
  code: 'notANumber' | 'notADate',
  options?: FieldOptions,
): ValidationFailure {
  const field = new Field(validator, values, path, options);
  const { cleaning, slot } = field;
  const converting = conversionAt(slot);
  // The chain that converts the field names it, or else any chain on it.
  let visit = converting?.visit ?? slot.steps?.[0]?.visit;
  if (!visit) field.search({ onCheck: (_, found) => found.slot === slot && !!(visit = found) });
  visit ??= { ...cleaning.root, rule: createRule(field.path) };

  const cursor = cleaning.cursorOf(visit);
  const Example = converting?.step.reader?.example(cursor.run.locale.tag);
  const numberKey = Example ? 'numberLike' : code;
  const reason =
    code === 'notADate'
      ? new Unreadable(code, 'notADate.picker')
      : new Unreadable(code, numberKey, Example ? { Example } : {});
  const refusal = { rule: visit.rule, cursor, step: converting?.step ?? {}, value: slot.given, reason };
  return failureOf(refusal)[0] as ValidationFailure;
}
