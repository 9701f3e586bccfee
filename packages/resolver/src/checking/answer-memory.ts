import { abandonable, isPromise, type Step, type Task } from '@polyvalid/core/internal';
import { fingerprint, isSame, type Fingerprint } from '../values/fingerprint.js';
import { isUnchanged, track, type Arguments, type Read } from './read-tracking.js';

/** One call of a task, with what it depended on. */
interface Answer {
  value: Fingerprint;
  args: Arguments;
  reads: Read[];
  /** A promise until it has settled. */
  result: unknown;
  request: AbortController;
  usable: boolean;
}

/** A form's answers from async checks, foreign schemas and factories. It holds only what the latest run used. */
export interface AnswerMemory {
  byTask: WeakMap<Task, Set<Answer>>;
  underWay: Set<Answer>;
}

/** Delays a call until typing has paused and there is room for it. */
type Delay = (call: () => unknown) => unknown;

/** One run's use of the memory. */
export interface Recall {
  /** A remembered answer, or else the result of calling the task. */
  answer(task: Task, args: Arguments, delay: Delay): unknown;
  /** Aborts the requests that this run has no use for. */
  abortUnused(): void;
}

export function recallFrom({ byTask, underWay }: AnswerMemory): Recall {
  const earlier = new Map<Task, Set<Answer>>();
  const used = new Set<Answer>();

  function keep(task: Task, answer: Answer): void {
    used.add(answer);
    byTask.get(task)!.add(answer);
    earlier.get(task)!.add(answer);
  }

  function call(task: Task, args: Arguments, ownsValue: boolean, value: Fingerprint): unknown {
    const request = new AbortController();
    const reads: Read[] = [];
    const result = task.call(...track(args, reads, request.signal, ownsValue));
    // A factory that found nothing may find something once a module has registered it.
    const answer: Answer = { value, args, reads, result, request, usable: !!result || 'kind' in task };
    keep(task, answer);
    if (isPromise(result)) {
      underWay.add(answer);
      const settle = (usable: boolean, settled?: unknown): void => {
        answer.usable &&= usable;
        if (usable) answer.result = settled;
        underWay.delete(answer);
      };
      result.then(
        (settled) => settle(!!task.remember, settled),
        () => settle(false),
      );
    }
    return result;
  }

  function answer(task: Task, [given, parent, ctx]: Arguments, delay: Delay): unknown {
    if (!earlier.has(task)) {
      earlier.set(task, byTask.get(task) ?? new Set());
      byTask.set(task, new Set());
    }
    const { kind } = task as Partial<Step>;
    // The engine's own `ctx` leads to its run, and kept here it would chain every run to the one before.
    const { root, context, path, index } = ctx;
    // A condition never sees the value. A check depends on all of it, unless it is the whole object.
    const args = [kind === 'guard' ? undefined : given, parent, { root, context, path, index }] as Arguments;
    const ownsValue = kind === 'task' && given !== parent;
    // What a factory makes may read its arguments later, so it serves one place, and is shown that place's latest.
    const isFactory = !kind && !task.async;
    const value = fingerprint(isFactory ? path : ownsValue && given);
    const ask = (): unknown => delay(() => call(task, args, ownsValue, value));
    for (const known of earlier.get(task)!) {
      if (!known.usable || !isSame(known.value, value) || !isUnchanged(known.reads, args)) continue;
      keep(task, known);
      if (isFactory) Object.assign(known.args, args);
      const { result } = known;
      // A request that is under way may yet read something that differs.
      return isPromise(result)
        ? abandonable(result.then((settled) => (isUnchanged(known.reads, args) ? settled : ask())))
        : result;
    }
    return ask();
  }

  function abortUnused(): void {
    for (const unused of underWay) {
      if (used.has(unused)) continue;
      unused.usable = false;
      underWay.delete(unused);
      unused.request.abort();
    }
  }

  return { answer, abortUnused };
}
