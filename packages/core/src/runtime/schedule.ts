import { throwIfOver } from './outcome.js';
import type { Run, Schedule } from './cursor.js';

/** Keeps at most `limit` calls under way, first come first served, and starts none once the run is over. */
export function createSchedule(run: Run, limit: number): Schedule {
  const waiting: (() => void)[] = [];
  let served = 0;
  let active = 0;
  return async (call) => {
    if (++active > limit) await new Promise<void>((start) => waiting.push(start));
    try {
      throwIfOver(run);
      return await call();
    } catch (error) {
      // A form lets the checks of its other fields carry on.
      if (!run.intercept) run.halted ??= [error];
      throw error;
    } finally {
      active--;
      if (served < waiting.length) waiting[served++]!();
    }
  };
}
