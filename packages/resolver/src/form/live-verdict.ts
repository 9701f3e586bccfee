import { isAdvice, isPromise, type Key } from '@polyvalid/core/internal';
import { FormSession } from '../checking/form-session.js';
import type { Question, Verdict } from '../checking/question.js';
import { fieldPath, type Problem } from '../errors/to-field-errors.js';

/** A form's latest verdict, kept current as checks answer, whether or not any call is waiting for them. */
export class LiveVerdict {
  /** As the validator gave them. `errors` and `warnings` are at the paths of the fields that show them. */
  failures: Verdict['failures'] = [];
  errors: Problem[] = [];
  warnings: Verdict['failures'] = [];
  pending: Key[][] = [];
  /** Whether the last run ended in an exception. */
  isBroken = false;
  isCancelled = false;

  readonly #session = new FormSession();
  readonly #onChange: () => void;
  readonly #onFault: (error: unknown) => void;
  #isWatching = false;

  constructor(onChange: () => void, onFault: (error: unknown) => void) {
    this.#onChange = onChange;
    this.#onFault = onFault;
  }

  /** Whether the pending checks are under way, and not waiting for their field's turn. */
  get isAsking(): boolean {
    return !this.isBroken && !!this.#session.job?.mayAsk;
  }

  get isValid(): boolean {
    return !this.isBroken && !this.errors.length && !this.pending.length;
  }

  /** Answers react-hook-form. See `FormSession.decide`. */
  decide(question: Question, names: readonly string[] | undefined): Verdict | Promise<Verdict> {
    try {
      const decision = this.#session.decide(question, names);
      this.#accept(isPromise(decision) ? this.#session.job!.pass.verdict() : decision);
      return isPromise(decision)
        ? decision.then(
            (verdict) => this.#accept(verdict),
            (error) => this.#fail(error),
          )
        : decision;
    } catch (error) {
      return this.#fail(error);
    }
  }

  /** Validates on the form's own account. Requests start only if `isWanted` holds for a pending path. */
  look(question: Question, isWanted: (path: Key[]) => boolean): void {
    try {
      const verdict = this.#session.look(question);
      this.#accept(verdict.pending.some(isWanted) ? this.#session.look(question, true) : verdict);
    } catch (error) {
      this.#break();
      this.#onFault(error);
    }
  }

  cancel(): void {
    this.isCancelled = true;
    this.#session.cancel();
  }

  #accept(verdict: Verdict): Verdict {
    if (this.isCancelled) return verdict;
    const failures = verdict.failures.map((failure) => ({
      ...failure,
      path: fieldPath(failure, verdict.values),
    }));
    this.failures = verdict.failures;
    this.errors = failures.filter((failure) => !isAdvice(failure));
    this.warnings = failures.filter(isAdvice);
    this.pending = verdict.pending;
    this.isBroken = false;
    if (this.pending.length && !this.#isWatching) void this.#watch();
    this.#onChange();
    return verdict;
  }

  async #watch(): Promise<void> {
    this.#isWatching = true;
    try {
      await this.#session.job!.finished.finally(() => (this.#isWatching = false));
      this.#accept(this.#session.job!.pass.verdict());
    } catch (error) {
      this.#break();
      this.#onFault(error);
    }
  }

  #break(): void {
    this.isBroken = true;
    this.#onChange();
  }

  #fail(error: unknown): never {
    this.#break();
    throw error;
  }
}
