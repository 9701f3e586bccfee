import type { Unreadable } from '../../model/cleaner.js';
import type { CleanStep, Rule } from '../../model/rule.js';
import { formatPath } from '../../paths/path.js';
import { readPathOf, type Cursor } from '../../runtime/cursor.js';
import { report } from '../../runtime/report.js';
import type { Run, Sink } from '../../runtime/run.js';
import { faultKey } from '../../runtime/wording.js';
import { memberOf } from '../../values/copy.js';

/** A field that a cleaning step could not read. */
export interface Refusal {
  rule: Rule;
  cursor: Cursor;
  step: Partial<CleanStep>;
  value: unknown;
  reason: Unreadable;
}

/** Its failure, in a list of its own, which is empty if `properties` leaves the field out. */
export function failureOf({ rule, cursor, step, value, reason }: Refusal): Sink {
  const sink: Sink = [];
  const { code, messageKey = faultKey(value), params } = reason;
  // It is never mere advice, or the output would not be of its type.
  report({ ...step, code, messageKey, severity: 'error' }, value, { ...cursor, sink }, rule, params);
  return sink;
}

/** Tells the walk which fields of the cleaned value could not be read. */
export function noteRefusals(refusals: readonly Refusal[], run: Run): void {
  for (const refusal of refusals) {
    const path = readPathOf(refusal.cursor, refusal.rule);
    if (run.irrelevant?.hasAround(path)) continue;
    const { byPath, values } = (run.unreadable ??= { byPath: new Map(), values: new Set() });
    const name = formatPath(path);
    if (!byPath.has(name)) byPath.set(name, failureOf(refusal));
    let value = run.root;
    values.add(refusal.value).add(value);
    for (const key of path) values.add((value = memberOf(value, key)));
  }
}
