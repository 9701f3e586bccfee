import { AsyncValidatorInvokedSynchronouslyError } from '@polyvalid/core';
import { overlaps, parsePath, rootScope, runNow } from '@polyvalid/core/internal';
import { fingerprint, isSame, type Fingerprint } from '../values/fingerprint.js';
import { snapshot } from '../values/snapshot.js';
import { recallFrom, type AnswerMemory } from './answer-memory.js';
import { startPass } from './async-pass.js';
import { answers } from './early-answer.js';
import { choose, type Fault, type Interest, type Question, type RuleSets, type Verdict } from './question.js';

/** A form's latest pass. A newer one takes over its requests and the calls that wait for it. */
interface Job {
  question: Question;
  ruleSets: RuleSets;
  print: Fingerprint;
  verdict: () => Verdict;
  stop: AbortController;
}

function isOver(job: Job): boolean {
  const { pending, faults } = job.verdict();
  return !pending.length || faults.length > 0;
}

/** One form's validation over time: it debounces, aborts, and remembers answers. */
export class FormSession {
  /** Whether the latest pass starts the requests that it needs. */
  mayAsk = false;

  readonly #onVerdict: ((verdict: Verdict) => void) | undefined;
  readonly #memory: AnswerMemory = { byTask: new WeakMap(), underWay: new Set() };
  #job: Job | undefined;
  /** The calls that wait for news of a job, or to hear that there will be none. */
  #waiting: ((job?: Job) => void)[] = [];
  #callers = 0;
  #quiet: Promise<unknown> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onVerdict` hears each new state of knowledge. */
  constructor(onVerdict?: (verdict: Verdict) => void) {
    this.#onVerdict = onVerdict;
  }

  /** The verdict on the form's values. One that has to wait is on the values as they are when it arrives. */
  decide(question: Question, interest: Interest): Verdict | Promise<Verdict> {
    const before = this.#callers ? this.#job!.verdict() : undefined;
    const verdict = this.look(question, true);
    return answers(verdict, interest, before) ? verdict : this.#wait(this.#job!, interest);
  }

  /** What can be known at once. Unless `mayAsk` is set or a call is waiting, no request starts. */
  look(question: Question, mayAsk?: boolean): Verdict {
    const { options, context } = question;
    const values = question.values();
    const ruleSets = choose(options.ruleSets, values, context);
    let verdict: Verdict | undefined;
    // Until it meets an async rule, a form pays for no copy and no bookkeeping.
    if (!this.#job) {
      try {
        const scope = rootScope(values, {
          ruleSets,
          context,
          locale: choose(options.locale, values, context),
        });
        verdict = {
          values,
          failures: runNow(question.validator['~definition'], scope),
          pending: [],
          faults: [],
        };
      } catch (error) {
        if (!(error instanceof AsyncValidatorInvokedSynchronouslyError)) throw error;
      }
    }
    if (!verdict) return this.#begin(question, ruleSets, mayAsk || this.#callers > 0).verdict();
    this.#onVerdict?.(verdict);
    return verdict;
  }

  /** Aborts every request. The calls that wait are answered as still pending. */
  cancel(): void {
    clearTimeout(this.#timer);
    this.#job?.stop.abort();
    recallFrom(this.#memory).abortUnused();
    for (const wake of this.#waiting.splice(0)) wake();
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
    let soon: ReturnType<typeof setTimeout> | undefined;
    // After one answer the run needs a moment to reach its next check, and until then it looks further than it is.
    const onProgress = (hasEnded?: boolean): void => {
      if (stop.signal.aborted || (soon && !hasEnded)) return;
      clearTimeout(soon);
      if (hasEnded) this.#announce(job);
      else soon = setTimeout(() => ((soon = undefined), stop.signal.aborted || this.#announce(job)));
    };
    const how = { ruleSets, context, locale: choose(options.locale, values, context), signal: stop.signal };
    const verdict = startPass(validator, values, how, {
      recall: recallFrom(this.#memory),
      pause,
      onProgress,
    });
    const job: Job = (this.#job = { question, ruleSets, print, verdict, stop });
    this.mayAsk = mayAsk;
    previous?.stop.abort();
    const known = verdict();
    if (known.pending.length) this.#onVerdict?.(known);
    else this.#announce(job);
    return job;
  }

  #announce(job: Job): void {
    this.#onVerdict?.(job.verdict());
    for (const wake of this.#waiting.splice(0)) wake(job);
  }

  async #wait(first: Job, interest: Interest): Promise<Verdict> {
    const { options, context } = first.question;
    const setsFor = (values: unknown): RuleSets => choose(options.ruleSets, values, context);
    const news = (): Promise<Job | undefined> => new Promise((wake) => this.#waiting.push(wake));
    const isOurs = ({ path }: Fault): boolean =>
      !interest.isNoSubmit || interest.names!.some((name) => overlaps(parsePath(name), path));
    const started = first.verdict();

    this.#callers++;
    try {
      for (let job = await news(); job;) {
        const verdict = job.verdict();
        const { question } = this.#job!;
        const values = question.values();
        // The sets may follow the values. If something else moved them, that was another action, and ours stay.
        const follows = String(setsFor(started.values)) === String(first.ruleSets);
        const ruleSets = follows ? setsFor(values) : first.ruleSets;
        if (String(ruleSets) === String(job.ruleSets) && isSame(job.print, fingerprint(values))) {
          if (answers(verdict, interest)) return verdict;
          const fault = verdict.faults.find(isOurs);
          if (fault) throw fault.error;
          // Another call's job gets to finish first, or two calls could displace each other for ever.
        } else if (job === this.#job && isOver(job)) this.#begin(question, ruleSets, true);
        job = job !== this.#job && isOver(this.#job!) ? this.#job : await news();
      }
      return { ...started, failures: [] };
    } finally {
      this.#callers--;
    }
  }
}
