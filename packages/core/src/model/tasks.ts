import { parsePath, type Key } from '../paths/path.js';
import { isObject } from '../values/read.js';
import type { CustomContext, RuleContext } from './context.js';
import type { Finding } from './rule.js';

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}

/** Maps an answer now, or when it arrives. So a promise is never mistaken for a yes. */
export function mapAnswer<T, R>(answer: T | PromiseLike<T>, map: (answer: T) => R): R | PromiseLike<R> {
  return isPromise(answer) ? answer.then(map) : map(answer);
}

/** Gives a context its `parent`, and an `addFailure` that collects into `findings`. */
export function withAddFailure(ctx: RuleContext, parent: unknown, findings: Finding[]): CustomContext {
  return Object.assign(ctx, {
    parent,
    addFailure(first: string | readonly Key[], message?: string): void {
      findings.push(
        message === undefined
          ? { message: first as string }
          : { message, path: typeof first === 'string' ? parsePath(first) : first, fromParent: true },
      );
    },
  });
}
