import type { FromParent } from '../model/context.js';

/** A check's argument: given outright, or worked out from the parent, as in `greaterThan(x => x.min)`. */
export type Operand<Value, Parent, Context> = Value | FromParent<Value | null | undefined, Parent, Context>;

/** What a value can be compared with. Inputs deliver text, so text compares with numbers and dates. */
export type Comparable<V> = V extends string
  ? string | number | bigint | Date
  : V extends number | bigint
    ? number | bigint | string
    : V extends Date
      ? Date | string
      : never;

/** What a value can be equal to. A misspelt member of a union of literals does not compile. */
type Equatable<V> = V | (string extends V ? number | Date : never);

/** Checks for a value of any type. */
export interface GeneralChecks<T, V, Context> {
  /** Fails on null and undefined. */
  notNull(): this;
  /** Fails on anything but null and undefined. */
  null(): this;
  /** Fails on null, undefined, whitespace, `NaN`, an invalid date and an empty list. `0` and `false` pass. */
  notEmpty(): this;
  /** Fails on whatever `notEmpty` passes. */
  empty(): this;
  /** Must equal a value or another field. Dates compare by time, and two texts must match exactly. */
  equal(other: Operand<Equatable<V>, T, Context>): this;
  /** Must differ from a value or another field. */
  notEqual(other: Operand<Equatable<V>, T, Context>): this;
  /** Must equal one of these. */
  oneOf(choices: readonly Equatable<V>[] | FromParent<readonly Equatable<V>[], T, Context>): this;
}

/** Checks for text. Lengths count UTF-16 units, as .NET and the `maxlength` attribute do. */
export interface TextChecks<T, Context> {
  /** Must be `min` to `max` characters long, or exactly `min` if there is no `max`. */
  length(min: Operand<number, T, Context>, max?: Operand<number, T, Context>): this;
  /** Must be at least this long. */
  minimumLength(min: Operand<number, T, Context>): this;
  /** Must be at most this long. */
  maximumLength(max: Operand<number, T, Context>): this;
  /** Must contain a match for the pattern. */
  matches(pattern: Operand<RegExp | string, T, Context>): this;
  /** Must have one `@` with text on both sides, and no space inside. */
  emailAddress(): this;
  /** Must be 8 to 19 digits with a right Luhn check digit. Spaces and dashes are ignored. */
  creditCard(): this;
  /** Must be a full `http` or `https` address. */
  url(): this;
  /** Must be the name of a member of the enum. Case counts unless `caseSensitive` is false. */
  isEnumName(members: object, caseSensitive?: boolean): this;
}

/** Checks for numbers, and for text that should hold one. */
export interface NumberChecks {
  /** Must be a whole number. */
  integer(): this;
  /** Must fit in `precision` digits, of which `scale` stand after the decimal point. */
  precisionScale(precision: number, scale: number, ignoreTrailingZeros?: boolean): this;
  /** Must be the value of a member of the enum, or of an `as const` object. */
  isInEnum(members: object): this;
}

/** Checks for numbers, dates and text that holds either. A bound from a blank field sets no limit. */
export interface OrderChecks<Bound> {
  /** Must be below the bound. */
  lessThan(bound: Bound): this;
  /** Must not be above the bound. */
  lessThanOrEqualTo(bound: Bound): this;
  /** Must be above the bound. */
  greaterThan(bound: Bound): this;
  /** Must not be below the bound. */
  greaterThanOrEqualTo(bound: Bound): this;
  /** Must be between the bounds, or equal to one. */
  inclusiveBetween(from: Bound, to: Bound): this;
  /** Must be between the bounds, and equal to neither. */
  exclusiveBetween(from: Bound, to: Bound): this;
}

/** Checks for arrays, sets, maps, records and file lists. */
export interface CountChecks<T, Context> {
  /** Must have at least this many items. */
  minimumCount(min: Operand<number, T, Context>): this;
  /** Must have at most this many items. */
  maximumCount(max: Operand<number, T, Context>): this;
}
