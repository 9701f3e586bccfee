import { fingerprint, isSame, LiveRunner, type Fingerprint } from '@polyvalid/core/internal';
import { snapshot } from '../values/snapshot.js';
import { withUntickedBlank } from '../rhf/checkboxes.js';
import { choose, type Request, type RuleSets } from './request.js';
import { answers, faultFor, type Interest, type Verdict } from './validation.js';

/** When the async checks of a validation may start. */
export type Urgency = 'unwanted' | 'afterPause' | 'now';

/** The latest validation that had async rules to deal with. */
interface Run {
  request: Request;
  ruleSets: RuleSets;
  print: Fingerprint;
  verdict: () => Verdict;
}

/** A call of the resolver that waits for async checks. */
interface WaitingCall {
  interest: Interest;
  /** The run that it began with. */
  first: Run;
  firstValues: unknown;
  resolve: (verdict: Verdict | undefined) => void;
  reject: (error: unknown) => void;
}

const valuesOf = ({ values, checkboxes }: Request): unknown => withUntickedBlank(values(), checkboxes);

const isSameSets = (a: RuleSets, b: RuleSets): boolean => String(a) === String(b);

/** A call's rule sets may follow the values. If something else has moved them, that was another action. */
function ruleSetsFor({ first, firstValues, interest }: WaitingCall, values: unknown): RuleSets {
  const { options, context } = first.request;
  const stillFollow = isSameSets(choose(options.ruleSets, firstValues, context), first.ruleSets);
  const kept = stillFollow ? choose(options.ruleSets, values, context) : first.ruleSets;
  return interest.ruleSets ? interest.ruleSets(kept, values) : kept;
}

/** One form's validation over time. It decides when async checks start, and when a call has waited long enough. */
export class Checker {
  readonly #onVerdict: ((verdict: Verdict) => void) | undefined;
  readonly #waiting = new Set<WaitingCall>();
  #runner = new LiveRunner();
  #run: Run | undefined;
  // These three are about the present values, and start over when those change.
  #isWanted = false;
  #hasPaused = false;
  #pause: ReturnType<typeof setTimeout> | undefined;

  /** `onVerdict` hears each new state of knowledge. */
  constructor(onVerdict?: (verdict: Verdict) => void) {
    this.#onVerdict = onVerdict;
  }

  /** Whether the pending checks have started, or will once typing pauses. */
  get isAsking(): boolean {
    return this.#isWanted;
  }

  /** What can be known at once. No request starts unless it is wanted already. */
  look(request: Request): Verdict {
    return this.#validate(request, 'unwanted');
  }

  /** Lets the checks that `look` held back start, once typing pauses. */
  ask(): void {
    if (!this.#run) return;
    this.#isWanted = true;
    if (this.#hasPaused) this.#resume();
    else this.#announce(this.#run);
  }

  /**
   * The verdict that answers a call. One that has to wait is on the values as they are when it arrives, or is
   * undefined after `cancel`. It throws the exception of a check that the call needs.
   */
  decide(request: Request, interest: Interest, urgency: Urgency): Verdict | Promise<Verdict | undefined> {
    const before = this.#waiting.size ? this.#run!.verdict() : undefined;
    const verdict = this.#validate(request, urgency);
    if (answers(verdict, interest, before)) return verdict;
    if (verdict.faults.length) throw verdict.faults[0]!.error;
    const first = this.#run!;
    return new Promise((resolve, reject) =>
      this.#waiting.add({ interest, first, firstValues: verdict.values, resolve, reject }),
    );
  }

  /** Aborts every request, and forgets every answer. */
  cancel(): void {
    this.#runner.abort();
    this.#runner = new LiveRunner();
    this.#run = undefined;
    this.#startOver();
    for (const call of this.#waiting) call.resolve(undefined);
    this.#waiting.clear();
  }

  #startOver(): void {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    this.#isWanted = this.#hasPaused = false;
  }

  /** Never throws: an exception becomes a fault of the whole form. */
  #validate(request: Request, urgency: Urgency, call?: WaitingCall): Verdict {
    const { validator, options, context } = request;
    const values = valuesOf(request);
    let verdict: Verdict;
    try {
      const ruleSets = call ? ruleSetsFor(call, values) : choose(options.ruleSets, values, context);
      const how = { ruleSets, context, locale: choose(options.locale, values, context) };
      // Until it meets an async rule, a form pays for no copy and no bookkeeping.
      const findings = this.#runner.runAtOnce(validator, values, how);
      if (!findings) return this.#start(request, snapshot(values), how, urgency);
      verdict = Object.assign(findings, { values });
    } catch (error) {
      this.#runner.abort();
      const faults = [{ path: [], error }];
      verdict = { values, output: values, failures: [], pending: [[]], faults, isHeldBack: false };
      for (const waiting of this.#waiting) waiting.reject(error);
      this.#waiting.clear();
      this.#run = undefined;
    }
    this.#onVerdict?.(verdict);
    return verdict;
  }

  #start(request: Request, values: unknown, how: Pick<Run, 'ruleSets'>, urgency: Urgency): Verdict {
    const print = fingerprint(request.values());
    if (!this.#run || !isSame(this.#run.print, print)) this.#startOver();
    this.#isWanted ||= urgency !== 'unwanted' || this.#waiting.size > 0;
    this.#hasPaused ||= urgency === 'now' || request.options.debounceMs === 0;
    const findings = this.#runner.start(request.validator, values, how, {
      mayAsk: () => this.#isWanted && this.#hasPaused,
      onNews: () => this.#announce(run),
    });
    const verdict = (): Verdict => Object.assign(findings(), { values });
    const run: Run = (this.#run = { request, ruleSets: how.ruleSets, print, verdict });
    return this.#announce(run);
  }

  /** Validates again, for the sake of the checks that were held back. */
  #resume(): void {
    const { request, verdict } = this.#run!;
    const [call] = this.#waiting;
    if (verdict().isHeldBack) this.#validate(request, 'afterPause', call);
  }

  #announce(run: Run): Verdict {
    const verdict = run.verdict();
    if (verdict.isHeldBack && this.#isWanted && !this.#hasPaused) {
      this.#pause ??= setTimeout(() => {
        this.#hasPaused = true;
        this.#resume();
      }, run.request.options.debounceMs ?? 250);
    }
    this.#onVerdict?.(verdict);
    if (this.#waiting.size && run === this.#run) this.#answerCalls(run, verdict);
    return verdict;
  }

  #answerCalls(run: Run, verdict: Verdict): void {
    const values = valuesOf(run.request);
    const isCurrent = isSame(run.print, fingerprint(run.request.values()));
    let unserved: WaitingCall | undefined;
    let isAwaited = false;
    for (const call of this.#waiting) {
      try {
        if (!isCurrent || !isSameSets(ruleSetsFor(call, values), run.ruleSets)) {
          unserved ??= call;
          continue;
        }
        const fault = faultFor(verdict, call.interest);
        if (answers(verdict, call.interest)) call.resolve(verdict);
        else if (fault) call.reject(fault.error);
        else {
          isAwaited = true;
          continue;
        }
      } catch (error) {
        call.reject(error);
      }
      this.#waiting.delete(call);
    }
    // Another call's run gets to finish first, or two calls could displace each other for ever.
    const isOver = !verdict.pending.length || verdict.faults.length > 0;
    if (unserved && isOver && !isAwaited) this.#validate(run.request, 'afterPause', unserved);
  }
}
