import type { ValidationFailure } from '../model/failure.js';
import type { Severity } from '../model/rule.js';

/** Throws an error that says what was expected and lists every failure found. Any test runner can show it. */
export function fail(expected: string, found: readonly ValidationFailure[]): never {
  const lines = found.map(
    (one) => `\n  ${one.propertyName || '(root)'}: ${one.errorMessage} [${one.errorCode}, ${one.severity}]`,
  );
  const error = new Error(
    `Expected ${expected}. ${found.length ? `Found:${lines.join('')}` : 'Found no failures.'}`,
  );
  error.name = 'ValidationAssertionError';
  throw error;
}

/** The failures that an assertion has matched so far. Each method narrows them, and throws if none is left. */
export class MatchedFailures {
  readonly #all: readonly ValidationFailure[];
  readonly #expected: string;

  constructor(
    /** What has matched. */
    readonly failures: readonly ValidationFailure[],
    all: readonly ValidationFailure[],
    expected: string,
  ) {
    if (!failures.length) fail(expected, all);
    this.#all = all;
    this.#expected = expected;
  }

  #narrow(key: keyof ValidationFailure, wanted: string): MatchedFailures {
    const failures = this.failures.filter((failure) => failure[key] === wanted);
    return new MatchedFailures(
      failures,
      this.#all,
      `${this.#expected} with ${key} ${JSON.stringify(wanted)}`,
    );
  }

  /** Asserts that one of them has exactly this message. */
  withErrorMessage(message: string): MatchedFailures {
    return this.#narrow('errorMessage', message);
  }

  /** Asserts that one of them has this code. */
  withErrorCode(code: string): MatchedFailures {
    return this.#narrow('errorCode', code);
  }

  /** Asserts that one of them has this severity. */
  withSeverity(severity: Severity): MatchedFailures {
    return this.#narrow('severity', severity);
  }

  /** Asserts that the result has no other failure. */
  only(): MatchedFailures {
    if (this.failures.length < this.#all.length) fail(`only ${this.#expected}`, this.#all);
    return this;
  }
}
