import type { FromParent } from '../model/context.js';
import { createRule, type Rule, type Task } from '../model/rule.js';
import { mapAnswer } from '../model/tasks.js';
import type { AsyncOptions } from './builder-types.js';

/** Whether a task is async, and may be remembered. */
export type Timing = Omit<Task, 'call'>;

/** The fields of a task that is declared async. */
export function asyncTask(options: AsyncOptions | undefined): Timing {
  return { async: true, remember: options?.remember ?? true };
}

/** A task that says whether a condition's answer is the `wanted` one. */
export function conditionTask(condition: FromParent, wanted: boolean, timing?: Timing): Task {
  const isWanted = (answer: unknown): boolean => !!answer === wanted;
  return { ...timing, call: (_, parent, ctx) => mapAnswer(condition(parent, ctx), isWanted) };
}

/** A rule that runs one of two lists of rules. */
export function blockRule(condition: Task, rules: Rule[], otherwise: Rule[], dependent: boolean): Rule {
  return createRule([], [{ kind: 'block', condition, rules, otherwise, dependent }]);
}
