import { displayName } from '../../messages/display-name.js';

import type { CheckStep, Rule } from '../../model/rule.js';

import { stopsChain } from './cascade.js';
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

/** Runs a chain that has only fixed checks. Returns whether it found an error. */
export function runFixedChecks(rule: Rule, value: unknown, cursor: Cursor): boolean {
  const checks = rule.fixedChecks!;
  let failed = false;
  for (let i = 0; i < checks.length; i++) {
    const next = runCheck(checks[i]!, value, cursor, rule);
    if (next === false) continue;
    if (i === checks.length - 1 || next === 'mistyped' || stopsChain(rule, cursor)) return true;
    failed = true;
  }
  return failed;
}
