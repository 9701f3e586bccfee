import { fieldRules, unreadableFailure, type Key } from '@polyvalid/core/internal';
import { peek } from '../resolver/peek.js';
import { choose, type FluentResolverOptions, type Request, type RuleSets } from '../resolver/request.js';
import { Scheduler, type Urgency } from '../resolver/scheduler.js';
import type { Interest, Validation } from '../resolver/validation.js';
import { findCheckboxes, type Checkboxes } from '../rhf/checkboxes.js';
import { FormResult, NO_RESULT } from './form-result.js';
import type { FormValues } from './form-values.js';
import type { Basis } from './rules-cache.js';

/** The props that a validation goes by. */
export interface ValidationProps extends FluentResolverOptions<never, never> {
  validator: Request['validator'];
  context?: unknown;
}

interface ValidationHost {
  props: () => ValidationProps;
  /** Called before the values are read. */
  prepare: () => void;
  onChange: () => void;
  /** Called once for each exception in place of a check's answer. */
  onError: (error: unknown) => void;
}

/** A form's latest result, kept current as checks answer, whether or not any call is waiting for them. */
export class LiveValidation {
  readonly #values: FormValues;
  readonly #host: ValidationHost;
  readonly #scheduler = new Scheduler((validation) => this.#accept(validation));
  #latest = NO_RESULT;
  #isOutdated = true;
  #submitRuleSets: RuleSets;
  /** Finding them takes a walk over every input, which a keystroke can do without while the inputs stay as many. */
  #checkboxes: { found: Checkboxes; nameCount: number } | undefined;

  constructor(values: FormValues, host: ValidationHost) {
    this.#values = values;
    this.#host = host;
  }

  get latest(): FormResult {
    return this.#latest;
  }

  /** Whether the latest result is about the present values. */
  get isCurrent(): boolean {
    return !this.#isOutdated;
  }

  /** Whether the checks that are held back will start once typing pauses. */
  get isAsking(): boolean {
    return this.#scheduler.isAsking;
  }

  /** What the rules go by now. */
  basis(): Basis {
    const { validator, context, locale } = this.#host.props();
    const values = this.#values.control.valuesToRender;
    const options = {
      context,
      ruleSets: choose(this.#ruleSets, values, context),
      locale: choose(locale, values, context),
    };
    return { validator, values, options };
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
    const request = this.#request();
    this.#isOutdated = false;
    const { pending, heldBack } = this.#scheduler.look(request);
    if (heldBack.length && !this.isAsking && pending.some(isWanted)) this.#scheduler.ask();
  }

  /** The result for the present values, even before the form has validated them. It changes nothing. */
  current(): FormResult {
    return this.#isOutdated ? this.resultOf(this.peek(this.#values.control.values)) : this.#latest;
  }

  peek(values: unknown): Validation {
    return peek(this.#requestFor(() => values));
  }

  /** Validates for a call from react-hook-form. */
  decide(
    interest: Interest,
    urgency: Urgency,
    isSubmit: boolean,
  ): Validation | Promise<Validation | undefined> {
    if (!interest.names || urgency === 'now') this.#checkboxes = undefined;
    const request = this.#request();
    this.#isOutdated = false;
    const ruleSets = this.#ruleSetsAfterWaiting(isSubmit);
    return this.#scheduler.decide(request, { ...interest, ruleSets }, urgency);
  }

  /** A validation by field. Text that the browser cannot read is blank in the values, and fails here. */
  resultOf(validation: Validation): FormResult {
    const { badInputs, tree } = this.#values;
    let { failures } = validation;
    for (const [node, code] of badInputs) {
      const path = tree.pathOf(node);
      if (!path) continue;
      const { validator, values, options } = this.basis();
      if (!fieldRules(validator, values, path, options).isRelevant) continue;
      const others = failures.filter((failure) => failure.path.join('.') !== path.join('.'));
      failures = [...others, unreadableFailure(validator, values, path, code, options)];
    }
    return new FormResult(failures === validation.failures ? validation : { ...validation, failures });
  }

  /** Aborts the checks under way, and forgets their answers. */
  startOver(): void {
    this.#scheduler.cancel();
    this.#submitRuleSets = undefined;
    this.outdate('app');
  }

  /** The rule sets in force: those of the last submit, if it had its own. */
  get #ruleSets(): ValidationProps['ruleSets'] {
    return this.#submitRuleSets ?? this.#host.props().ruleSets;
  }

  /**
   * Most calls want the sets in force. A submit keeps its own. One that has none must pass the form's as they are now
   * and as they were, because the change may have been made for another submit.
   */
  #ruleSetsAfterWaiting(isSubmit: boolean): NonNullable<Interest['ruleSets']> {
    const own = this.#submitRuleSets;
    return (kept, values) => {
      const { ruleSets, context } = this.#host.props();
      if (!isSubmit) return choose(this.#ruleSets, values, context);
      const now = own ?? choose(ruleSets, values, context);
      return String(now) === String(kept)
        ? now
        : [kept, now].flatMap((sets) => (sets?.length ? sets : 'default'));
    };
  }

  #request(): Request {
    this.#host.prepare();
    return this.#requestFor(() => this.#values.control.values);
  }

  #requestFor(values: Request['values']): Request {
    const { validator, context, locale, debounceMs } = this.#host.props();
    const options = { ruleSets: this.#ruleSets, locale, debounceMs };
    return { validator, context, options, values, checkboxes: this.#findCheckboxes() };
  }

  #findCheckboxes(): Checkboxes {
    const { fields, nameCount } = this.#values.control;
    if (this.#checkboxes?.nameCount !== nameCount)
      this.#checkboxes = { found: findCheckboxes(fields), nameCount };
    return this.#checkboxes.found;
  }

  #accept(validation: Validation): void {
    const before = this.#latest;
    // A run that threw at once has found nothing, which is no reason to take errors away.
    const hasThrown = validation.faults[0]?.path.length === 0 && !validation.failures.length;
    this.#latest = hasThrown
      ? new FormResult({ ...validation, failures: [...before.failures] })
      : this.resultOf(validation);
    this.#host.onChange();
    const known = new Set(before.faults);
    for (const fault of validation.faults) if (!known.has(fault)) this.#host.onError(fault.error);
  }
}
