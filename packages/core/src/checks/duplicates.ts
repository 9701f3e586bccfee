import type { Finding, UniqueStep } from '../model/rule.js';
import type { Key } from '../paths/path.js';
import { isBlank } from '../values/blank.js';
import { mayBeDateTime, toTime } from '../values/date.js';
import type { List } from '../values/list.js';
import { textKey } from '../values/period.js';
import { isObject, Mistyped, read } from '../values/read.js';
import { brokenFault, valueObject } from '../values/value-object.js';

/** What a date or a decimal is compared by. One moment is the same in any zone and from any library or text. */
function meaningOf(value: unknown): number | string | undefined {
  const time = isObject(value) || mayBeDateTime(value) ? toTime(value, true) : NaN;
  return Number.isNaN(time) ? valueObject(value)?.text : time;
}

/** Each element that repeats an earlier one, at the field that repeats. Blanks repeat nothing. */
export function findDuplicates({ items, keys }: List, { path, normalize }: UniqueStep): Finding[] {
  const findings: Finding[] = [];
  const values = new Set<unknown>();
  const meanings = new Set<unknown>();
  items.forEach((item, index) => {
    let value = read(item, path);
    const at = (): Key[] => [keys?.[index] ?? index, ...path];
    if (value instanceof Mistyped) return void findings.push({ path: at(), isMistyped: true });
    if (isBlank(value) || brokenFault(value)) return;
    if (normalize) value = normalize(value);
    const meaning = meaningOf(value);
    const seen = meaning === undefined ? values : meanings;
    const key = meaning ?? (typeof value === 'string' ? textKey(value) : value);
    if (seen.has(key)) findings.push({ path: at() });
    seen.add(key);
  });
  return findings;
}
