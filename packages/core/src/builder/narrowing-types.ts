// A chain narrows by putting overloads in front of its own. So it keeps its type's checks, and fits wherever it did.
import type { FromParent } from '../model/context.js';
import type { AsyncOptions, CallbackMethods } from './builder-types.js';

/** A chain whose callbacks get no null. */
export interface Present<T, V, Context> extends CallbackMethods<T, V, Context> {}

/** A chain whose callbacks may get null again. */
interface MaybeMissing<T, V, Context> extends CallbackMethods<T, V, Context> {}

/** A chain that stops at a missing value, unless the check for it turns out to be conditional. */
interface Guarded<T, V, Context> extends CallbackMethods<T, NonNullable<V>, Context> {
  /** Runs the chain so far, or with `'current'` only its last check, when the condition holds. */
  when(
    condition: FromParent<unknown, T, Context>,
    applyTo?: 'all' | 'current',
  ): MaybeMissing<T, V, Context> & this;
  /** The opposite of `when`. */
  unless(
    condition: FromParent<unknown, T, Context>,
    applyTo?: 'all' | 'current',
  ): MaybeMissing<T, V, Context> & this;
  /** As `when`, for a condition that has to wait. */
  whenAsync(
    condition: FromParent<PromiseLike<unknown>, T, Context>,
    applyTo?: 'all' | 'current',
    options?: AsyncOptions,
  ): MaybeMissing<T, V, Context> & this;
  /** The opposite of `whenAsync`. */
  unlessAsync(
    condition: FromParent<PromiseLike<unknown>, T, Context>,
    applyTo?: 'all' | 'current',
    options?: AsyncOptions,
  ): MaybeMissing<T, V, Context> & this;
}

/** What `cascade('stop')` adds. */
export interface AfterStop<T, V, Context> {
  /** Fails on null and undefined, so later callbacks get neither. */
  notNull(): Guarded<T, V, Context> & this;
  /** Fails on a blank, so later callbacks get no null. `0` and `false` pass. */
  notEmpty(): Guarded<T, V, Context> & this;
}

/** What `notNull` and `notEmpty` add. */
export interface AfterRequired<T, V, Context> {
  /** The chain ends at its first error, so later callbacks get no null. */
  cascade(mode: 'stop'): Guarded<T, V, Context> & this;
}
