import type { Rule } from '../../model/rule.js';
import type { Cursor } from '../../runtime/cursor.js';
import { settings } from '../../runtime/settings.js';

/** Whether a chain ends at its first error. */
export function stopsChain(rule: Rule, { owner }: Cursor): boolean {
  const mode = rule.cascade ?? owner!.ruleLevelCascadeMode ?? 'app';
  return (mode === 'app' ? settings.ruleLevelCascadeMode : mode) === 'stop';
}

/** Whether a validator ends at its first rule with an error. */
export function stopsRules({ owner }: Cursor): boolean {
  return (owner!.classLevelCascadeMode ?? settings.classLevelCascadeMode) === 'stop';
}
