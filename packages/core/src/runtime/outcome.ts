import type { Cursor } from './cursor.js';
import type { Run, Sink } from './run.js';

/**
 * Whether some work found an error, or a promise of that. One walk serves sync and async runs:
 * it makes a promise only where a callback returned one.
 */
export type Outcome = boolean | Promise<boolean>;

/** The answer of a check that a form has not let start. Unlike a real promise, it keeps nothing of what waits for it. */
// oxlint-disable-next-line unicorn/no-thenable -- It stands in for a promise.
export const NEVER: Promise<never> = { then: () => NEVER } as unknown as Promise<never>;

/** A run that throws abandons its other promises, whose own rejections then have no one to hear them. */
export function abandonable<T>(work: PromiseLike<T>): Promise<T> {
  if (work === NEVER) return NEVER;
  const promise = Promise.resolve(work);
  promise.catch(() => {});
  return promise;
}

export function throwIfOver(run: Run): void {
  if (run.signal?.aborted) throw run.signal.reason;
  if (run.halted) throw run.halted[0];
}

/** The outcome of two pieces of work that run side by side. */
export function either(a: Outcome, b: Outcome): Outcome {
  if (a === false) return b;
  if (b === false || a === b) return a;
  if ((a === NEVER && b === true) || (a === true && b === NEVER)) return NEVER;
  return abandonable(Promise.all([a, b]).then((failed) => failed.includes(true)));
}

/** Carries on when an answer arrives. What is found then is listed here, where a sequential run would list it. */
export function later<T>(
  answer: PromiseLike<T>,
  cursor: Cursor,
  carryOn: (answer: T, cursor: Cursor) => Outcome,
): Outcome {
  const sink: Sink = [];
  cursor.sink.push(sink);
  return abandonable(
    answer.then((arrived) => {
      throwIfOver(cursor.run);
      return carryOn(arrived, { ...cursor, sink });
    }),
  );
}

/** Visits items in order. With `stop`, each waits for the one before it, and the first error ends the visit. */
export function inOrder<T>(
  items: readonly T[],
  cursor: Cursor,
  stop: boolean,
  visit: (item: T, cursor: Cursor) => Outcome,
  from = 0,
): Outcome {
  let outcome: Outcome = false;
  for (let i = from; i < items.length; i++) {
    const next = visit(items[i]!, cursor);
    if (next === false) continue;
    if (stop) return next === true || resume(next, items, cursor, visit, i + 1);
    outcome = either(outcome, next);
  }
  return outcome;
}

/** Apart from the loop, because a closure inside it would cost an allocation on every turn. */
function resume<T>(
  pending: Promise<boolean>,
  items: readonly T[],
  cursor: Cursor,
  visit: (item: T, cursor: Cursor) => Outcome,
  from: number,
): Outcome {
  return later(pending, cursor, (failed, resumed) => failed || inOrder(items, resumed, true, visit, from));
}
