import type { Finding } from '../model/rule.js';
import { isPromise, withAddFailure } from '../model/tasks.js';
import { CallbackContext } from './callback-context.js';
import { reportAll } from './report.js';
import { WHOLE, type Cursor } from './cursor.js';

/** Calls the `preValidate` of a cursor's validator, which adds to `findings`. Returns whether its rules are to run. */
export function askPreValidate(cursor: Cursor, findings: Finding[] = []): boolean {
  const { parent, owner } = cursor;
  const answer = owner!.preValidate!(
    parent,
    withAddFailure(new CallbackContext(cursor, WHOLE), parent, findings),
  );
  if (isPromise(answer)) throw new TypeError('preValidate cannot be async. Use whenAsync.');
  return answer !== false;
}

/** Calls it, and reports what it adds. */
export function preValidate(cursor: Cursor): { failed: boolean; goOn: boolean } {
  const findings: Finding[] = [];
  const goOn = askPreValidate(cursor, findings);
  const step = { code: cursor.owner!['~code'] ?? 'preValidate', messageKey: 'must' };
  // A child that was entered only for its rule sets has no say of its own.
  const counts = cursor.plain || !cursor.depth;
  return { failed: counts && reportAll(findings, step, cursor.parent, cursor, WHOLE), goOn };
}
