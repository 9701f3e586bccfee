import type { Finding } from '../model/rule.js';
import { isPromise, withAddFailure } from '../model/tasks.js';
import { CallbackContext } from './callback-context.js';
import { reportAll } from './report.js';
import { WHOLE, type Scope } from './cursor.js';

/** Calls the `preValidate` of a scope's validator, which adds to `findings`. Returns whether its rules are to run. */
export function askPreValidate(scope: Scope, findings: Finding[] = []): boolean {
  const { parent, owner } = scope;
  const answer = owner!.preValidate!(
    parent,
    withAddFailure(new CallbackContext(scope, WHOLE), parent, findings),
  );
  if (isPromise(answer)) throw new TypeError('preValidate cannot be async. Use whenAsync.');
  return answer !== false;
}

/** Calls it, and reports what it adds. */
export function preValidate(scope: Scope): { failed: boolean; goOn: boolean } {
  const findings: Finding[] = [];
  const goOn = askPreValidate(scope, findings);
  const step = { code: scope.owner!['~code'] ?? 'preValidate' };
  // A child that was entered only for its rule sets has no say of its own.
  const counts = scope.plain || !scope.depth;
  return { failed: counts && reportAll(findings, step, scope.parent, scope, WHOLE), goOn };
}
