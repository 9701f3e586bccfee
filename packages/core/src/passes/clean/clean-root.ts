import { isCleaningInUse } from '../../model/revision.js';
import type { Definition } from '../../model/rule.js';
import type { Cursor } from '../../runtime/cursor.js';
import { runPass } from './clean.js';
import { cleanDirectly, NEEDS_PASS } from './direct.js';
import { planOf } from './plan.js';

/** Cleans the value of a run's first cursor into `run.root`, by the direct way where it can. */
export function cleanRoot(definition: Definition, cursor: Cursor, mayGoDirect = true): void {
  if (!isCleaningInUse) return;
  const { mayClean, isDirect } = planOf(definition);
  if (!mayClean) return;
  const { run, parent } = cursor;
  if (!isDirect || !mayGoDirect) return runPass(definition, cursor);
  try {
    run.root = cleanDirectly(definition, parent, run, run.probe?.path);
  } catch (error) {
    if (error !== NEEDS_PASS) throw error;
    if (run.probe) run.probe.absent = undefined;
    runPass(definition, cursor);
  }
}
