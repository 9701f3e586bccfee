import type { ValueRead } from '../passes/field/reads.js';
import { ReadTracker, type Arguments } from './read-tracking.js';

/** Calls the app's code with a stand-in for some values, and tells which of them it read. */
export function trackReads<Result>(
  values: unknown,
  call: (standIn: unknown) => Result,
): { result: Result; reads: ValueRead[] } {
  const tracker = new ReadTracker({ value: values } as Arguments);
  const result = call(tracker.watch(['value']));
  const reads = tracker.reads.map(({ path, aspect }) => ({
    path: path.slice(1).map(String),
    isWhole: aspect !== 'identity',
  }));
  return { result, reads };
}
