import type { Key } from '../paths/path.js';

/** Where a callback is being called, and what the caller of `validate` passed along. */
export interface RuleContext<Context = unknown> {
  /** The value that `validate` was given. */
  readonly root: unknown;
  /** The `context` option, or `useForm`'s `context`. */
  readonly context: Context;
  /** The path of the value being checked, from the root. */
  readonly path: Key[];
  /** The position in the nearest list, if there is one. */
  readonly index: number | undefined;
  /** Aborted when the answer is no longer wanted. Pass it to `fetch`. */
  readonly signal: AbortSignal;
}

/** The context of `custom` and `preValidate`, which report for themselves. */
export interface CustomContext<Context = unknown, Parent = unknown> extends RuleContext<Context> {
  /** The object that the validator was given. */
  readonly parent: Parent;
  /** Reports on the value being checked, or on another field by its path from the parent. */
  readonly addFailure: {
    (message: string): void;
    (pathFromParent: string | readonly Key[], message: string): void;
  };
}

/** A callback that sees the value, the object that its validator was given, and the context. */
export type Callback<Result = unknown, Value = unknown, Parent = unknown, Context = unknown> = (
  value: Value,
  parent: Parent,
  ctx: RuleContext<Context>,
) => Result;

/** A condition or a bound, worked out from the object that the validator was given. */
export type FromParent<Result = unknown, Parent = unknown, Context = unknown> = (
  parent: Parent,
  ctx: RuleContext<Context>,
) => Result;
