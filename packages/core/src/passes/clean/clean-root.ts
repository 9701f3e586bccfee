import type { Definition } from '../../model/rule.js';
import type { Cursor } from '../../runtime/cursor.js';
import { cleanDirectly } from './direct.js';
import { cleanEagerly } from './eager-cleaning.js';
import { planOf } from './plan.js';
import { noteRefusals } from './refusals.js';

/** Cleans the value of a run's first cursor into `run.root`, by the direct way where it can. */
export function cleanRoot(definition: Definition, cursor: Cursor): void {
  if (!planOf(definition).mayClean) return;
  const { run } = cursor;
  // After waiting for a schema, cleaning starts again.
  run.unreadable = run.irrelevant = undefined;
  noteRefusals(cleanDirectly(definition, cursor) ?? cleanEagerly(definition, cursor), run);
}
