import type { ValidationFailure } from '../model/failure.js';
import { isAdvice } from '../model/failure.js';
import type { AnyValidator, Step } from '../model/rule.js';
import { definitionOf } from '../model/shared.js';
import { isPromise } from '../model/tasks.js';
import { PathSet } from '../paths/path-set.js';
import type { Key } from '../paths/path.js';

import { abandonable, NEVER } from '../runtime/outcome.js';
import { rootCursor, type ValidateOptions } from '../runtime/root-cursor.js';
import type { Policy } from '../runtime/run.js';
import { createSchedule } from '../runtime/schedule.js';
import { runNow, start } from '../passes/validate/start.js';
import { AnswerMemory } from './answer-memory.js';

/** An exception in place of a check's answer. */
export interface CheckError {
  path: Key[];
  error: unknown;
}

/** What a run knows so far. */
export interface RunState {
  /** Errors and warnings, in declaration order. */
  failures: ValidationFailure[];
  /** The paths whose async checks have not answered. With any, the value is not valid yet. */
  pending: Key[][];
  /** Those of them that never will. */
  faults: CheckError[];
  /** Those of them that were not allowed to start. It takes a new run to start them. */
  heldBack: Key[][];
  /** What a valid value is handed on as. */
  output: unknown;
}

/** How a run that can wait deals with its caller. */
export interface Waiting {
  /** Asked before each request. */
  mayAsk: () => boolean;
  /** Called when the state has changed, until another run starts. */
  onNews: () => void;
}

/**
 * Validates a value that keeps changing, such as a form's. It remembers async answers while what they read is
 * unchanged, and each run takes over the requests of the one before and aborts those that it has no use for.
 */
export class LiveRunner {
  #memory: AnswerMemory | undefined;
  #latest: AbortController | undefined;

  /** The state of a run with no bookkeeping, or undefined once any run has met an async rule. */
  runAtOnce(validator: AnyValidator, value: unknown, options: ValidateOptions): RunState | undefined {
    if (this.#memory) return undefined;
    try {
      const cursor = rootCursor(value, options);
      const failures = runNow(definitionOf(validator), cursor);
      return { failures, pending: [], faults: [], heldBack: [], output: cursor.run.root };
    } catch (error) {
      // By its name, as a schema's may come from another copy of this package.
      if ((error as Error | undefined)?.name === 'AsyncValidatorInvokedSynchronouslyError') return undefined;
      throw error;
    }
  }

  /** Starts a run over a value that will not change meanwhile. Returns a way to ask what it knows. */
  start(validator: AnyValidator, value: unknown, options: ValidateOptions, waiting: Waiting): () => RunState {
    const memory = (this.#memory ??= new AnswerMemory());
    this.#latest?.abort();
    const { signal } = (this.#latest = new AbortController());
    const pending = new Set<Key[]>();
    const faults: CheckError[] = [];
    const heldBack: Key[][] = [];
    let isRunning = false;

    let soon: ReturnType<typeof setTimeout> | undefined;
    const tell = (): void => {
      clearTimeout(soon);
      soon = undefined;
      if (!signal.aborted) waiting.onNews();
    };
    // After an answer the run needs a moment to reach its next check, and until then it looks further than it is.
    const tellSoon = (): void => void (soon ??= setTimeout(tell));

    const holdBack = (path: Key[]): Promise<never> => {
      heldBack.push(path);
      if (isRunning) tellSoon();
      return NEVER;
    };

    /** A check that fails stays pending, and the checks of other fields carry on. */
    const follow = (answer: PromiseLike<unknown>, path: Key[]): Promise<unknown> => {
      pending.add(path);
      if (answer === NEVER) return NEVER;
      return new Promise((carryOn) => {
        answer.then(
          (arrived) => {
            pending.delete(path);
            carryOn(arrived);
            tellSoon();
          },
          (error: unknown) => {
            faults.push({ path, error });
            tellSoon();
          },
        );
      });
    };

    const cursor = rootCursor(value, { ...options, signal });
    const refused = new PathSet();
    // With no hearer of exceptions, the checks of the other fields carry on.
    const schedule = createSchedule(cursor.run);
    const remembered: Policy['call'] = (task, given, parent, ctx) => {
      const { path } = ctx;
      // No request goes out for a value that is refused already.
      if (task.async && (task as Partial<Step>).kind === 'task' && refused.hasWithin(path)) return undefined;
      const answer = memory.answer(task, given, parent, ctx, (call) => {
        if (!task.async) return call();
        return waiting.mayAsk() ? schedule(call) : holdBack(path);
      });
      return isPromise(answer) ? follow(answer, path) : answer;
    };
    const policy: Policy = {
      call(task, given, parent, ctx) {
        if (task.async || task.remember) return remembered(task, given, parent, ctx);
        const answer = task.call(given, parent, ctx);
        // A promise from a callback that was not declared async is pending too.
        return isPromise(answer)
          ? remembered({ call: () => abandonable(answer) }, given, parent, ctx)
          : answer;
      },
      onFailure: (failure) => isAdvice(failure) || refused.add(failure.path),
      remembers: true,
      // An earlier answer may refuse the field, and spare the next request.
      waitsInChain: true,
    };

    memory.beginRun();
    const progress = start(definitionOf(validator), cursor, policy);
    memory.abortUnused();
    isRunning = !!progress.pending;
    void progress.pending
      ?.then(
        () => (isRunning = false),
        (error: unknown) => faults.push({ path: [], error }),
      )
      .then(tell);

    return () => ({
      failures: progress.failures(),
      // Between an answer and the next step nothing is pending, though the run is not over.
      pending: isRunning && !pending.size ? [[]] : [...pending],
      faults: [...faults],
      heldBack: [...heldBack],
      output: cursor.run.root,
    });
  }

  /** Ends the latest run, and aborts every request. */
  abort(): void {
    this.#latest?.abort();
    this.#memory?.beginRun();
    this.#memory?.abortUnused();
  }
}
