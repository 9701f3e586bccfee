import { displayName } from '../../messages/display-name.js';

import type { CheckStep, Rule } from '../../model/rule.js';

import { argument, report } from '../../runtime/report.js';
import type { Cursor } from '../../runtime/cursor.js';
import { faultKey } from '../../runtime/wording.js';

/** Whether the check found an error, or `'mistyped'` if the value is of no use to the rest of the chain either. */
export function runCheck(step: CheckStep, value: unknown, cursor: Cursor, rule: Rule): boolean | 'mistyped' {
  const { check } = step;
  if (value == null && !check.testsNull) return false;
  let { a, b, c } = step;
  if (step.dynamic === true) {
    a = argument(a, cursor, rule);
    b = b === step.a ? a : argument(b, cursor, rule);
    c = argument(c, cursor, rule);
  }
  const result = check.test(value, a, b, c);
  if (result === true) return false;
  if (result !== false) {
    // The check's own message and code would mislead: '1,5' is not "too small".
    const { severity = 'error', state } = step;
    return (
      report({ code: result, messageKey: faultKey(value), severity, state }, value, cursor, rule) &&
      'mistyped'
    );
  }
  const params = check.params?.(value, a, b, c) ?? {};
  const { boundPath } = step;
  if (boundPath?.length) params.ComparisonProperty = displayName(boundPath, boundPath, cursor.run.locale);
  return report(step, value, cursor, rule, params);
}
