import { AsyncValidatorInvokedSynchronouslyError } from '@polyvalid/core';
import { abandonable, rootScope, runNow } from '@polyvalid/core/internal';
import { fingerprint, isSame, type Fingerprint } from '../values/fingerprint.js';
import { snapshot } from '../values/snapshot.js';
import { recallFrom, type AnswerMemory } from './answer-memory.js';
import { startPass, type AsyncPass } from './async-pass.js';
import { canAnswerEarly } from './early-answer.js';
import { choose, type Question, type RuleSets, type Verdict } from './question.js';

/** A form's latest pass. A newer one takes over its requests and the calls that wait for it. */
interface Job {
  question: Question;
  ruleSets: RuleSets;
  print: Fingerprint;
  mayAsk: boolean;
  pass: AsyncPass;
  stop: AbortController;
  /** The first job from this one on that got to finish, or undefined if the session was cancelled. */
  finished: Promise<Job | undefined>;
  handOver: (next: Job['finished'] | undefined) => void;
}

/** One form's validation over time: it debounces, aborts, and remembers answers. */
export class FormSession {
  #job: Job | undefined;
  #waiting = 0;
  #quiet: Promise<unknown> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #memory: AnswerMemory = { byTask: new WeakMap(), underWay: new Set() };

  /**
   * The verdict on the form's values. One that has to wait is on the values as they are when it arrives.
   *
   * @param names The fields that the caller asks about. Without them, it waits for every check.
   */
  decide(question: Question, names?: readonly string[]): Verdict | Promise<Verdict> {
    const before = this.#waiting ? this.#job!.pass.verdict() : undefined;
    const verdict = this.look(question, true);
    const mustWait = verdict.pending.length && !(names && canAnswerEarly(verdict, names, before));
    return mustWait ? this.#wait(this.#job!) : verdict;
  }

  /** What can be known at once. Unless `mayAsk` is set or a call is waiting, no request starts. */
  look(question: Question, mayAsk?: boolean): Verdict {
    const { options, context } = question;
    const values = question.values();
    const ruleSets = choose(options.ruleSets, values, context);
    // Until it meets an async rule, a form pays for no copy and no bookkeeping.
    if (!this.#job) {
      try {
        const scope = rootScope(values, {
          ruleSets,
          context,
          locale: choose(options.locale, values, context),
        });
        return { values, failures: runNow(question.validator['~definition'], scope), pending: [] };
      } catch (error) {
        if (!(error instanceof AsyncValidatorInvokedSynchronouslyError)) throw error;
      }
    }
    return this.#begin(question, ruleSets, mayAsk || this.#waiting > 0).pass.verdict();
  }

  /** The latest pass, once the form has met an async rule. */
  get job(): Job | undefined {
    return this.#job;
  }

  /** Aborts every request. The calls that wait are answered as still pending. */
  cancel(): void {
    clearTimeout(this.#timer);
    this.#quiet = undefined;
    this.#job?.stop.abort();
    this.#job?.handOver(undefined);
    recallFrom(this.#memory).abortUnused();
  }

  #begin(question: Question, ruleSets: RuleSets, mayAsk: boolean): Job {
    const { validator, options, context } = question;
    const { debounceMs = 250 } = options;
    const previous = this.#job;
    const values = snapshot(question.values());
    const print = fingerprint(values);
    if (previous && !isSame(previous.print, print)) {
      clearTimeout(this.#timer);
      this.#quiet = undefined;
    }
    const pause = (): Promise<unknown> | undefined => {
      if (!mayAsk) return new Promise(() => {});
      if (!debounceMs) return undefined;
      return (this.#quiet ??= new Promise((wake) => (this.#timer = setTimeout(wake, debounceMs))));
    };

    const stop = new AbortController();
    const locale = choose(options.locale, values, context);
    const how = { ruleSets, context, locale, signal: stop.signal };
    const pass = startPass(validator, values, how, recallFrom(this.#memory), pause);
    const job = (this.#job = { question, ruleSets, print, mayAsk, pass, stop } as Job);
    job.finished = abandonable(
      new Promise((resolve, reject) => {
        job.handOver = resolve;
        Promise.resolve(pass.done).then(() => resolve(job), reject);
      }),
    );
    previous?.handOver(job.finished);
    if (previous?.pass.done) previous.stop.abort();
    return job;
  }

  async #wait(first: Job): Promise<Verdict> {
    const { options, context } = first.question;
    const setsFor = (values: unknown): RuleSets => choose(options.ruleSets, values, context);
    const started = first.pass.verdict();
    this.#waiting++;
    try {
      for (let job: Job | undefined = first; (job = await job.finished);) {
        const { question } = this.#job!;
        const values = question.values();
        // The sets may follow the values. If something else has moved them, another action has, and this call keeps its own.
        const ruleSets =
          String(setsFor(started.values)) === String(first.ruleSets) ? setsFor(values) : first.ruleSets;
        if (String(ruleSets) === String(job.ruleSets) && isSame(job.print, fingerprint(values)))
          return job.pass.verdict();
        job = this.#begin(question, ruleSets, true);
      }
      return { ...started, failures: [] };
    } finally {
      this.#waiting--;
    }
  }
}
