import type { ValidationFailure } from '@polyvalid/core';
import { isAdvice, PathSet, type Key } from '@polyvalid/core/internal';
import type { Validation } from '../resolver/validation.js';
import { fieldPath, type Problem } from '../errors/to-field-errors.js';

/** A failure that does not stop the form. */
export interface FieldWarning {
  /** The error code. */
  type: string;
  message: string;
  severity: 'warning' | 'info';
}

/** A result by field. Each row of a long list may ask about itself, so no look-up takes a search. */
export class FormResult {
  /** As the validator gave them. */
  readonly failures: readonly ValidationFailure[];
  /** At the paths of the fields that show them. */
  readonly errors: Problem[] = [];
  readonly pending: readonly Key[][];
  readonly faults: Validation['faults'];
  readonly heldBack: readonly Key[][];

  readonly #warnings = new Map<string, FieldWarning>();
  #errorPaths: PathSet | undefined;
  #pendingPaths: PathSet | undefined;
  #waitingPaths: PathSet | undefined;
  #underWayPaths: PathSet | undefined;
  #faultPaths: PathSet | undefined;

  constructor({
    values,
    failures,
    pending,
    faults,
    heldBack,
  }: Pick<Validation, 'values' | 'failures' | 'pending' | 'faults' | 'heldBack'>) {
    this.heldBack = heldBack;
    this.failures = failures;
    this.pending = pending;
    this.faults = faults;
    for (const failure of failures) {
      const path = fieldPath(failure, values);
      if (!isAdvice(failure)) this.errors.push(path === failure.path ? failure : { ...failure, path });
      else if (!this.#warnings.has(path.join('.'))) {
        const { errorCode: type, errorMessage: message, severity } = failure;
        this.#warnings.set(path.join('.'), { type, message, severity } as FieldWarning);
      }
    }
  }

  get isValid(): boolean {
    return !this.errors.length && !this.pending.length;
  }

  /** Whether both are final, and say the same of every field. */
  isSameAs({ failures, pending }: FormResult): boolean {
    if (this.pending.length || pending.length || this.failures.length !== failures.length) return false;
    return this.failures.every((ours, i) => {
      const { propertyName, errorCode, errorMessage, severity, variant } = failures[i]!;
      const isSameText = ours.errorCode === errorCode && ours.errorMessage === errorMessage;
      return (
        isSameText &&
        ours.severity === severity &&
        ours.propertyName === propertyName &&
        ours.variant === variant
      );
    });
  }

  warningAt(path: readonly Key[]): FieldWarning | undefined {
    return this.#warnings.size ? this.#warnings.get(path.join('.')) : undefined;
  }

  hasErrorWithin(path: readonly Key[]): boolean {
    return (this.#errorPaths ??= new PathSet(this.errors.map((error) => error.path))).hasWithin(path);
  }

  isPendingAt(path: readonly Key[]): boolean {
    return (this.#pendingPaths ??= new PathSet(this.pending)).has(path);
  }

  /** Whether a check at or under the path is pending and has not failed. */
  isWaitingWithin(path: readonly Key[]): boolean {
    return (this.#waitingPaths ??= this.#pendingExcept([])).hasWithin(path);
  }

  /** Whether one of those has been allowed to start. */
  isUnderWayWithin(path: readonly Key[]): boolean {
    return (this.#underWayPaths ??= this.#pendingExcept(this.heldBack)).hasWithin(path);
  }

  #pendingExcept(paths: readonly Key[][]): PathSet {
    const leftOut = new Set([...paths, ...this.faults.map((fault) => fault.path)]);
    return new PathSet(this.pending.filter((pending) => !leftOut.has(pending)));
  }

  hasFaultWithin(path: readonly Key[]): boolean {
    return (this.#faultPaths ??= new PathSet(this.faults.map((fault) => fault.path))).hasWithin(path);
  }
}

/** Stands in until a form has values to validate. */
export const NO_RESULT = new FormResult({ values: {}, failures: [], pending: [], faults: [], heldBack: [] });
