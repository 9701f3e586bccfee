import { ValidationResult, type Key } from '@polyvalid/core/internal';
import { FormSession } from '../checking/form-session.js';
import type { Fault, Question, Verdict } from '../checking/question.js';
import { fieldPath, type Problem } from '../errors/to-field-errors.js';

/** A verdict's errors and warnings, at the paths of the fields that show them. */
export function byField({ values, failures }: Verdict): ValidationResult {
  return new ValidationResult(failures.map((failure) => ({ ...failure, path: fieldPath(failure, values) })));
}

/** A form's latest verdict, kept current as checks answer, whether or not any call is waiting for them. */
export class LiveVerdict {
  /** As the validator gave them. `errors` and `warnings` are at the paths of the fields that show them. */
  failures: Verdict['failures'] = [];
  errors: Problem[] = [];
  warnings: Verdict['failures'] = [];
  pending: Key[][] = [];
  faults: Fault[] = [];
  /** When a pending check last stopped being one. */
  answeredAt: number | undefined;
  isCancelled = false;

  readonly #session = new FormSession((verdict) => this.#accept(verdict));
  readonly #onChange: () => void;
  readonly #onFault: (error: unknown) => void;

  constructor(onChange: () => void, onFault: (error: unknown) => void) {
    this.#onChange = onChange;
    this.#onFault = onFault;
  }

  /** The pending paths whose checks are under way: not failed, and not waiting for their field's turn. */
  get asking(): Key[][] {
    return this.pending.filter(
      (path) => this.#session.mayAsk && !this.faults.some((fault) => fault.path === path),
    );
  }

  get isValid(): boolean {
    return !this.faults.length && !this.errors.length && !this.pending.length;
  }

  /** Answers react-hook-form. A submit gives no `names`, and so waits for every check. */
  decide(question: Question, names: readonly string[] | undefined): Verdict | Promise<Verdict> {
    try {
      return this.#session.decide(question, { names, isNoSubmit: !!names });
    } catch (error) {
      this.#break(error);
      throw error;
    }
  }

  /** Validates on the form's own account. Requests start only if `isWanted` holds for a pending path. */
  look(question: Question, isWanted: (path: Key[]) => boolean): void {
    try {
      if (this.#session.look(question).pending.some(isWanted)) this.#session.look(question, true);
    } catch (error) {
      this.#break(error);
    }
  }

  cancel(): void {
    this.isCancelled = true;
    this.#session.cancel();
  }

  #accept(verdict: Verdict): void {
    const { failures, pending, faults } = verdict;
    const newFaults = faults.filter((fault) => !this.faults.includes(fault));
    if (pending.length < this.pending.length || newFaults.length) this.answeredAt = performance.now();
    this.failures = failures;
    ({ errors: this.errors, warnings: this.warnings } = byField(verdict));
    this.pending = pending;
    this.faults = faults;
    this.#onChange();
    for (const { error } of newFaults) this.#onFault(error);
  }

  /** The run threw before it could wait for anything, so the last verdict is all there is. */
  #break(error: unknown): void {
    this.faults = [{ path: [], error }];
    this.#onChange();
    this.#onFault(error);
  }
}
