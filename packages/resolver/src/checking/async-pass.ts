import type { ValidateOptions } from '@polyvalid/core';
import {
  abandonable,
  isAdvice,
  isPromise,
  isWithin,
  rootScope,
  start,
  type Key,
  type Step,
} from '@polyvalid/core/internal';
import type { Recall } from './answer-memory.js';
import type { Question, Verdict } from './question.js';

/** One run of a validator with async rules over a copy of a form's values. */
export interface AsyncPass {
  /** What is known so far. */
  verdict(): Verdict;
  /** Settles when every check has answered. Undefined if they all had at once. */
  done: Promise<unknown> | undefined;
}

/** `pause` gives a promise to wait for before a request, if there is need to wait. */
export function startPass(
  validator: Question['validator'],
  values: unknown,
  options: ValidateOptions,
  recall: Recall,
  pause: () => Promise<unknown> | undefined,
): AsyncPass {
  const pending = new Set<Key[]>();
  const progress = start(validator['~definition'], rootScope(values, options), (failures) => {
    return (task, value, parent, ctx, schedule) => {
      const isCheck = task.async && (task as Partial<Step>).kind === 'task';
      const { path } = ctx;
      // No request goes out for a value that is refused already.
      if (isCheck && failures().some((failure) => !isAdvice(failure) && isWithin(path, failure.path))) return;
      const answer = recall.answer(task, [value, parent, ctx], (call) =>
        task.async ? (pause()?.then(() => schedule(call)) ?? schedule(call)) : call(),
      );
      if (!isPromise(answer)) return answer;
      pending.add(path);
      return abandonable(answer).then((settled) => (pending.delete(path), settled));
    };
  });
  recall.abortUnused();
  return {
    verdict: () => ({ values, failures: progress.failures(), pending: [...pending] }),
    done: progress.pending,
  };
}
