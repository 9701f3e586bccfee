import type { Key } from '@polyvalid/core/internal';
import { findCheckboxes, type Checkboxes } from '../rhf/checkboxes.js';
import { Scheduler, type Urgency } from '../resolver/scheduler.js';
import { choose, type FluentResolverOptions, type Request, type RuleSets } from '../resolver/request.js';
import type { Interest, Validation } from '../resolver/validation.js';
import type { FormControl } from '../rhf/form-control.js';
import { FormResult, NO_RESULT } from './form-result.js';

/** The props that a validation goes by. */
export interface ValidationProps extends FluentResolverOptions<never, never> {
  validator: Request['validator'];
  context?: unknown;
}

interface ValidationHost {
  props: () => ValidationProps;
  onChange: () => void;
  /** Called once for each exception in place of an answer. */
  onFault: (error: unknown) => void;
}

/** A form's latest verdict, kept current as checks answer, whether or not any call is waiting for them. */
export class LiveValidation {
  readonly #control: FormControl;
  readonly #host: ValidationHost;
  readonly #scheduler = new Scheduler((verdict) => this.#accept(verdict));
  #latest = NO_RESULT;
  #isOutdated = true;
  #submitRuleSets: RuleSets;
  /** Finding them takes a walk over every input, which a keystroke can do without while the inputs stay as many. */
  #checkboxes: { found: Checkboxes; nameCount: number } | undefined;

  constructor(control: FormControl, host: ValidationHost) {
    this.#control = control;
    this.#host = host;
  }

  get latest(): FormResult {
    return this.#latest;
  }

  /** Whether the pending checks have started, or will once typing pauses. */
  get isAsking(): boolean {
    return this.#scheduler.isAsking;
  }

  /** The rule sets in force: those of the last submit, if it had its own. */
  get ruleSets(): ValidationProps['ruleSets'] {
    return this.#submitRuleSets ?? this.#host.props().ruleSets;
  }

  setSubmitRuleSets(ruleSets: RuleSets): void {
    this.#submitRuleSets = ruleSets;
  }

  outdate(by: 'user' | 'app'): void {
    this.#isOutdated = true;
    if (by === 'app') this.#checkboxes = undefined;
  }

  /** Validates if nothing has since the last change. Requests start only if `isWanted` holds for a pending path. */
  refresh(isWanted: (path: Key[]) => boolean): void {
    if (!this.#isOutdated) return;
    this.#isOutdated = false;
    const { pending, isHeldBack } = this.#scheduler.look(this.#request());
    if (isHeldBack && !this.isAsking && pending.some(isWanted)) this.#scheduler.ask();
  }

  /** Validates for a call from react-hook-form. */
  decide(
    interest: Interest,
    urgency: Urgency,
    isSubmit: boolean,
  ): Validation | Promise<Validation | undefined> {
    this.#isOutdated = false;
    if (!interest.names || urgency === 'now') this.#checkboxes = undefined;
    const ruleSets = this.#ruleSetsAfterWaiting(isSubmit);
    return this.#scheduler.decide(this.#request(), { ...interest, ruleSets }, urgency);
  }

  /** Aborts the checks under way, and forgets their answers. */
  startOver(): void {
    this.#scheduler.cancel();
    this.#submitRuleSets = undefined;
    this.outdate('app');
  }

  /**
   * Most calls want the sets in force. A submit keeps its own. One that has none must pass the form's as they are now
   * and as they were, because the change may have been made for another submit.
   */
  #ruleSetsAfterWaiting(isSubmit: boolean): NonNullable<Interest['ruleSets']> {
    const own = this.#submitRuleSets;
    return (kept, values) => {
      const { ruleSets, context } = this.#host.props();
      if (!isSubmit) return choose(this.ruleSets, values, context);
      const now = own ?? choose(ruleSets, values, context);
      return String(now) === String(kept)
        ? now
        : [kept, now].flatMap((sets) => (sets?.length ? sets : 'default'));
    };
  }

  #request(): Request {
    const control = this.#control;
    const { validator, context, locale, debounceMs } = this.#host.props();
    const options = { ruleSets: this.ruleSets, locale, debounceMs };
    return { validator, context, options, values: () => control.values, checkboxes: this.#findCheckboxes() };
  }

  #findCheckboxes(): Checkboxes {
    const { fields, nameCount } = this.#control;
    if (this.#checkboxes?.nameCount !== nameCount)
      this.#checkboxes = { found: findCheckboxes(fields), nameCount };
    return this.#checkboxes.found;
  }

  #accept(verdict: Validation): void {
    const before = this.#latest;
    // A run that threw at once has found nothing, which is no reason to take errors away.
    const hasThrown = verdict.faults[0]?.path.length === 0 && !verdict.failures.length;
    this.#latest = new FormResult(hasThrown ? { ...verdict, failures: [...before.failures] } : verdict);
    this.#host.onChange();
    const known = new Set(before.faults);
    for (const fault of verdict.faults) if (!known.has(fault)) this.#host.onFault(fault.error);
  }
}
