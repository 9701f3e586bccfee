import { throwIfOver } from './outcome.js';
import type { Policy, Run } from './run.js';
import { settings } from './settings.js';

/** Starts a call once fewer than the limit are under way. */
type Schedule = <T>(call: () => T | PromiseLike<T>) => Promise<T>;

/** Limits the calls under way, first come first served, and starts none once the run is over. */
export function createSchedule(run: Run, onError?: (error: unknown) => void): Schedule {
  const limit = settings.concurrency;
  const waiting: (() => void)[] = [];
  let served = 0;
  let active = 0;
  return async (call) => {
    if (++active > limit) await new Promise<void>((start) => waiting.push(start));
    try {
      throwIfOver(run);
      return await call();
    } catch (error) {
      onError?.(error);
      throw error;
    } finally {
      active--;
      if (served < waiting.length) waiting[served++]!();
    }
  };
}

/** Calls every task that the run meets, and ends the run at the first exception. */
export function plainPolicy(run: Run): Policy {
  const schedule = createSchedule(run, (error) => (run.halted ??= [error]));
  return {
    call: (task, value, parent, ctx) =>
      task.async ? schedule(() => task.call(value, parent, ctx)) : task.call(value, parent, ctx),
  };
}
