import type { Finding } from '../model/rule.js';
import { isPromise, withAddFailure } from '../model/tasks.js';
import { CallbackContext } from './callback-context.js';
import { reportAll } from './report.js';
import { WHOLE, type Scope } from './scope.js';

/** Calls the `preValidate` of a scope's validator, and reports what it adds. */
export function preValidate(scope: Scope): { failed: boolean; goOn: boolean } {
  const { run, parent, owner } = scope;
  const findings: Finding[] = [];
  const answer = owner!.preValidate!(
    parent,
    withAddFailure(new CallbackContext(scope, WHOLE), parent, findings),
  );
  if (isPromise(answer)) throw new TypeError('preValidate cannot be async. Use whenAsync.');
  // A child that was entered only for its rule sets has no say of its own.
  const counts = !run.probing && (scope.plain || !scope.depth);
  return {
    failed: counts && reportAll(findings, { code: owner!['~code'] ?? 'preValidate' }, parent, scope, WHOLE),
    goOn: answer !== false,
  };
}
