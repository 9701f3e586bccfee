import { fingerprint, isSame, LiveRunner, type Fingerprint } from '@polyvalid/core/internal';
import { snapshot } from '../values/snapshot.js';
import { withUntickedBlank } from '../rhf/checkboxes.js';
import { choose, type Request, type RuleSets } from './request.js';
import { isEnoughFor, faultFor, type Interest, type Validation } from './validation.js';

/** When the async checks of a validation may start. */
export type Urgency = 'unwanted' | 'afterPause' | 'now';

/** The latest validation that had async rules to deal with. */
interface Attempt {
  request: Request;
  ruleSets: RuleSets;
  print: Fingerprint;
  validation: () => Validation;
}

/** A call of the resolver that waits for async checks. */
interface WaitingCall {
  interest: Interest;
  /** The attempt that it began with. */
  first: Attempt;
  firstValues: unknown;
  resolve: (validation: Validation | undefined) => void;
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
export class Scheduler {
  readonly #onValidation: ((validation: Validation) => void) | undefined;
  readonly #waiting = new Set<WaitingCall>();
  #runner = new LiveRunner();
  #attempt: Attempt | undefined;
  // These three are about the present values, and start over when those change.
  #isWanted = false;
  #hasPaused = false;
  #pause: ReturnType<typeof setTimeout> | undefined;

  /** `onValidation` hears each new state of knowledge. */
  constructor(onValidation?: (validation: Validation) => void) {
    this.#onValidation = onValidation;
  }

  /** Whether the pending checks have started, or will once typing pauses. */
  get isAsking(): boolean {
    return this.#isWanted;
  }

  /** What can be known at once. No request starts unless it is wanted already. */
  look(request: Request): Validation {
    return this.#validate(request, 'unwanted');
  }

  /** Lets the checks that `look` held back start, once typing pauses. */
  ask(): void {
    if (!this.#attempt) return;
    this.#isWanted = true;
    if (this.#hasPaused) this.#resume();
    else this.#announce(this.#attempt);
  }

  /**
   * The validation that settles a call. One that has to wait is on the values as they are when it arrives, or is
   * undefined after `cancel`. It throws the exception of a check that the call needs.
   */
  decide(
    request: Request,
    interest: Interest,
    urgency: Urgency,
  ): Validation | Promise<Validation | undefined> {
    const before = this.#waiting.size ? this.#attempt!.validation() : undefined;
    const validation = this.#validate(request, urgency);
    if (isEnoughFor(validation, interest, before)) return validation;
    if (validation.faults.length) throw validation.faults[0]!.error;
    const first = this.#attempt!;
    return new Promise((resolve, reject) =>
      this.#waiting.add({ interest, first, firstValues: validation.values, resolve, reject }),
    );
  }

  /** Aborts every request, and forgets every answer. */
  cancel(): void {
    this.#runner.abort();
    this.#runner = new LiveRunner();
    this.#attempt = undefined;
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
  #validate(request: Request, urgency: Urgency, call?: WaitingCall): Validation {
    const { validator, options, context } = request;
    const values = valuesOf(request);
    let validation: Validation;
    try {
      const ruleSets = call ? ruleSetsFor(call, values) : choose(options.ruleSets, values, context);
      const how = { ruleSets, context, locale: choose(options.locale, values, context) };
      // Until it meets an async rule, a form pays for no copy and no bookkeeping.
      const state = this.#runner.runAtOnce(validator, values, how);
      if (!state) return this.#start(request, snapshot(values), how, urgency);
      validation = Object.assign(state, { values });
    } catch (error) {
      this.#runner.abort();
      const faults = [{ path: [], error }];
      validation = { values, output: values, failures: [], pending: [[]], faults, heldBack: [] };
      for (const waiting of this.#waiting) waiting.reject(error);
      this.#waiting.clear();
      this.#attempt = undefined;
    }
    this.#onValidation?.(validation);
    return validation;
  }

  #start(request: Request, values: unknown, how: Pick<Attempt, 'ruleSets'>, urgency: Urgency): Validation {
    const print = fingerprint(request.values());
    if (!this.#attempt || !isSame(this.#attempt.print, print)) this.#startOver();
    this.#isWanted ||= urgency !== 'unwanted' || this.#waiting.size > 0;
    this.#hasPaused ||= urgency === 'now' || request.options.debounceMs === 0;
    const state = this.#runner.start(request.validator, values, how, {
      mayAsk: () => this.#isWanted && this.#hasPaused,
      onNews: () => this.#announce(attempt),
    });
    const validation = (): Validation => Object.assign(state(), { values });
    const attempt: Attempt = (this.#attempt = { request, ruleSets: how.ruleSets, print, validation });
    return this.#announce(attempt);
  }

  /** Validates again, for the sake of the checks that were held back. */
  #resume(): void {
    const { request, validation } = this.#attempt!;
    const [call] = this.#waiting;
    if (validation().heldBack.length) this.#validate(request, 'afterPause', call);
  }

  #announce(attempt: Attempt): Validation {
    const validation = attempt.validation();
    if (validation.heldBack.length && this.#isWanted && !this.#hasPaused) {
      this.#pause ??= setTimeout(() => {
        this.#hasPaused = true;
        this.#resume();
      }, attempt.request.options.debounceMs ?? 250);
    }
    this.#onValidation?.(validation);
    if (this.#waiting.size && attempt === this.#attempt) this.#settleCalls(attempt, validation);
    return validation;
  }

  #settleCalls(attempt: Attempt, validation: Validation): void {
    const values = valuesOf(attempt.request);
    const isCurrent = isSame(attempt.print, fingerprint(attempt.request.values()));
    let unserved: WaitingCall | undefined;
    let isAwaited = false;
    for (const call of this.#waiting) {
      try {
        if (!isCurrent || !isSameSets(ruleSetsFor(call, values), attempt.ruleSets)) {
          unserved ??= call;
          continue;
        }
        const fault = faultFor(validation, call.interest);
        if (isEnoughFor(validation, call.interest)) call.resolve(validation);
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
    // Another call's attempt gets to finish first, or two calls could displace each other for ever.
    const isOver = !validation.pending.length || validation.faults.length > 0;
    if (unserved && isOver && !isAwaited) this.#validate(attempt.request, 'afterPause', unserved);
  }
}
