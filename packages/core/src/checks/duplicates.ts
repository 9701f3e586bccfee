import type { Finding, UniqueStep } from '../model/rule.js';
import type { Key } from '../paths/path.js';
import { isBlank } from '../values/blank.js';
import type { List } from '../values/list.js';
import { Mistyped, read } from '../values/read.js';

/** Each element that repeats an earlier one, at the field that repeats. Blanks repeat nothing. */
export function findDuplicates({ items, keys }: List, { path, normalize }: UniqueStep): Finding[] {
  const findings: Finding[] = [];
  const values = new Set<unknown>();
  const times = new Set<unknown>();
  items.forEach((item, index) => {
    let value = read(item, path);
    const at = (): Key[] => [keys?.[index] ?? index, ...path];
    if (value instanceof Mistyped) return void findings.push({ path: at(), isMistyped: true });
    if (isBlank(value)) return;
    if (normalize) value = normalize(value);
    const [seen, key] = value instanceof Date ? [times, +value] : [values, value];
    if (seen.has(key)) findings.push({ path: at() });
    seen.add(key);
  });
  return findings;
}
