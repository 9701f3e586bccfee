import type { ValidateOptions } from '@polyvalid/core';
import { isPromise, rootScope, start, type Key, type Step } from '@polyvalid/core/internal';
import type { Recall } from './answer-memory.js';
import { hasError, type Fault, type Question, type Verdict } from './question.js';

/** What a pass needs from its session. */
interface PassHost {
  recall: Recall;
  /** A promise to wait for before a request, if there is need to wait. */
  pause: () => Promise<unknown> | undefined;
  /** Called when a check has answered or failed. With `hasEnded`, the run has ended. */
  onProgress: (hasEnded?: boolean) => void;
}

/** Runs a validator with async rules over a copy of a form's values. Returns a way to ask what is known so far. */
export function startPass(
  validator: Question['validator'],
  values: unknown,
  options: ValidateOptions,
  { recall, pause, onProgress }: PassHost,
): () => Verdict {
  const pending = new Set<Key[]>();
  const faults: Fault[] = [];
  const progress = start(validator['~definition'], rootScope(values, options), (failures) => {
    return (task, value, parent, ctx, schedule) => {
      const isCheck = task.async && (task as Partial<Step>).kind === 'task';
      const { path } = ctx;
      // No request goes out for a value that is refused already.
      if (isCheck && hasError(failures(), path)) return;
      const answer = recall.answer(task, [value, parent, ctx], (call) =>
        task.async ? (pause()?.then(() => schedule(call)) ?? schedule(call)) : call(),
      );
      if (!isPromise(answer)) return answer;
      pending.add(path);
      // A check that fails stays pending, and the checks of other fields carry on.
      return new Promise((carryOn) => {
        const settled = answer.then(
          (arrived) => (pending.delete(path), carryOn(arrived)),
          (error: unknown) => void faults.push({ path, error }),
        );
        void settled.then(() => onProgress());
      });
    };
  });
  recall.abortUnused();

  let isRunning = !!progress.pending;
  void progress.pending
    ?.then(
      () => (isRunning = false),
      (error: unknown) => (pending.add([]), faults.push({ path: [], error })),
    )
    .then(() => onProgress(true));
  return () => ({
    values,
    failures: progress.failures(),
    // Between an answer and the next step nothing is pending, though the run is not over.
    pending: isRunning && !pending.size ? [[]] : [...pending],
    faults: [...faults],
  });
}
