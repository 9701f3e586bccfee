import type { Rule } from '../model/rule.js';

/** True only if the ordinary engine would find nothing and call no user code. False says nothing. */
export type Predicate = NonNullable<Rule['passes']>;

let written = 0;

/** Builds one generated function. Values reach its code only as bound names or escaped literals. */
export class FunctionWriter {
  readonly #bound: unknown[] = [];
  #locals = 0;

  /** An expression for a value. */
  value(value: unknown): string {
    if (value === undefined) return 'undefined';
    if (typeof value === 'string' || Number.isSafeInteger(value)) return JSON.stringify(value);
    return `bound${this.#bound.push(value) - 1}`;
  }

  /** An unused variable name. */
  local(): string {
    return `local${this.#locals++}`;
  }

  /** A function that returns true unless `body` returns false first. */
  predicate(body: string): Predicate {
    return this.finish(`${body}\nreturn true;`);
  }

  /** `body` sees `subject` and `levelsLeft`. */
  finish<Result>(body: string): (subject: unknown, levelsLeft: number) => Result {
    const names = this.#bound.map((_, i) => `bound${i}`);
    // V8 shares one optimisation between functions of the same source, so each gets a name of its own.
    const source = `'use strict'; return function passes${written++}(subject, levelsLeft) {\n${body}\n};`;
    // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- Generating code is what `compile` is for.
    return (new Function(...names, source) as (...bound: unknown[]) => () => Result)(...this.#bound);
  }
}

/** Whether the environment allows generated code. A content security policy may forbid it. */
export function canGenerate(): boolean {
  try {
    return new FunctionWriter().predicate('')(undefined, 0);
  } catch {
    return false;
  }
}
