import type { Definition, Rule, Source, Task, Variant, VariantsDefinition } from '../model/rule.js';
import { isPromise } from '../model/tasks.js';
import { AsyncValidatorInvokedSynchronouslyError } from '../results/errors.js';
import { CallbackContext } from './callback-context.js';
import { abandonable, later, type Outcome } from './outcome.js';
import { propertyNameOf, type Cursor } from './cursor.js';

/** Calls a user's callback. The answer is a promise only in a run that can wait for it. */
export function ask<T>(task: Task<T>, value: unknown, cursor: Cursor, rule: Rule): T | Promise<T> {
  const { run, parent } = cursor;
  const { policy } = run;
  if (policy || !task.async) {
    const ctx = new CallbackContext(cursor, rule);
    const answer = policy ? policy.call(task, value, parent, ctx) : task.call(value, parent, ctx);
    if (!isPromise(answer)) return answer as T;
    const promise = abandonable(answer as PromiseLike<T>);
    if (policy) return promise;
  }
  throw new AsyncValidatorInvokedSynchronouslyError(propertyNameOf(cursor, rule));
}

/** Asks a filter or a factory for cleaning, which also comes where the walk will not. An exception gives undefined. */
export function askQuietly<T>(
  task: Task<T>,
  value: unknown,
  parent: unknown,
  cursor: Cursor,
  rule: Rule,
): T | undefined {
  try {
    const answer = task.call(value, parent, new CallbackContext(cursor, rule)) as T;
    if (isPromise(answer)) void abandonable(answer);
    // The walk need not ask a factory again, unless it keeps giving one validator, which is quicker than looking it up.
    const { run, index } = cursor;
    if (task.remember && answer !== run.lastPick)
      (run.picks ??= new Map()).set(value, { task, parent, index, answer });
    return (run.lastPick = answer);
  } catch {
    // It may count on a condition that does not hold. If the walk does reach it, it throws there.
    return undefined;
  }
}

/** Asks a condition. An async one is asked once for a list, and not for each element. */
export function askCondition(condition: Task, value: unknown, cursor: Cursor, rule: Rule): unknown {
  if (!condition.async) return ask(condition, value, cursor, rule);
  const answers = ((cursor.key === undefined ? cursor : cursor.up!).answers ??= new Map());
  if (!answers.has(condition)) answers.set(condition, ask(condition, value, cursor, rule));
  return answers.get(condition);
}

/** A validator's definition, or that of the one that a factory picks. */
export function definitionFor(
  source: Source,
  value: unknown,
  cursor: Cursor,
  rule: Rule,
): Definition | undefined {
  return 'kind' in source ? source : askFactory(source, value, cursor, rule);
}

function askFactory(source: Task, value: unknown, cursor: Cursor, rule: Rule): Definition | undefined {
  const { picks, policy } = cursor.run;
  const pick = policy?.remembers ? undefined : picks?.get(value);
  const isKnown = pick?.task === source && pick.parent === cursor.parent && pick.index === cursor.index;
  return (isKnown ? pick.answer : ask(source, value, cursor, rule)) as Definition | undefined;
}

/** A variant that has a validator for a value. */
interface Match {
  variant: Variant;
  picked: Definition;
}

/** The validators to run for a value: base rules first, and `otherwise` if there is no other. */
export function matchVariants(
  { base, otherwise }: VariantsDefinition,
  found: readonly Variant[],
  pick: (source: Source) => Definition | undefined,
): { matches: Match[]; isUnknown: boolean } {
  const matches: Match[] = [];
  const match = (variant: Variant): void => {
    const picked = pick(variant.source);
    if (picked) matches.push({ variant, picked });
  };
  for (const variant of base) match(variant);
  const baseCount = matches.length;
  for (const variant of found) match(variant);
  if (matches.length === baseCount && typeof otherwise === 'object') match(otherwise);
  return { matches, isUnknown: matches.length === baseCount };
}

/** Carries on with an answer, now or when it arrives. */
export function withAnswer<T>(
  answer: T | Promise<T>,
  cursor: Cursor,
  carryOn: (answer: T, cursor: Cursor) => Outcome,
): Outcome {
  return isPromise(answer) ? later(answer as Promise<T>, cursor, carryOn) : carryOn(answer, cursor);
}
