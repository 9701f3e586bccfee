// What the cleaning pass does at one slot: run a cleaning step, or ask a filter or a factory.
import { Unreadable } from '../../model/cleaner.js';
import type { CleanStep, Rule, Task } from '../../model/rule.js';
import { isAt } from '../../paths/path.js';
import { CallbackContext } from '../../runtime/callback-context.js';
import { report } from '../../runtime/report.js';
import { pathOf, propertyNameOf, unreadableAt, type Cursor, type Sink } from '../../runtime/cursor.js';
import { faultKey } from '../../runtime/wording.js';
import { Mistyped } from '../../values/read.js';
import type { Slot } from './slot.js';

/** A rule on its value. */
export interface Visit {
  rule: Rule;
  cursor: Cursor;
  slot: Slot;
  /** The slot of the object that the rule's validator was given. */
  parent: Slot;
}

/** Returns false if the field cannot be read, which the first step to find it reports. */
export function runCleaner(step: CleanStep, { rule, cursor, slot }: Visit): boolean {
  const { run } = cursor;
  const { tag } = run.locale;
  const { value } = slot;
  const { probe } = run;
  if (probe && isAt(probe.path, pathOf(cursor, rule))) probe.absent = step.clean(probe.absent, tag);
  if (value instanceof Mistyped || unreadableAt(value, cursor, rule)) return false;
  const cleaned = step.clean(value, tag);
  if (!(cleaned instanceof Unreadable)) {
    slot.set(cleaned);
    return true;
  }
  const sink: Sink = [];
  run.unreadable ??= { byName: new Map(), values: new Set() };
  run.unreadable.byName.set(propertyNameOf(cursor, rule), sink);
  run.unreadable.values.add(value);
  if (probe) return false;
  const { code, messageKey = faultKey(value), params } = cleaned;
  // It is never mere advice, or the output would not be of its type.
  report({ ...step, code, messageKey, severity: 'error' }, value, { ...cursor, sink }, rule, params);
  return false;
}

/** The answer of a filter, a factory or a variant lookup about the value as it is now. */
export function answerOf<Answer>(task: Task<Answer>, visit: Visit): Answer | undefined {
  const { rule, cursor } = visit;
  const { value } = visit.slot;
  const parent = visit.parent.value;
  try {
    const answer = task.call(value, parent, new CallbackContext(cursor, rule)) as Answer;
    // Of these, only a factory is remembered. The walk need not ask it again.
    if (task.remember)
      (cursor.run.picks ??= new Map()).set(value, { task, parent, index: cursor.index, answer });
    return answer;
  } catch {
    // It may count on a condition that does not hold. If the walk does reach it, it throws there.
    return undefined;
  }
}
