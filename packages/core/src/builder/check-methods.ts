import type { FromParent } from '../model/context.js';
import type { TextReader } from '../model/text-reader.js';
import type { AfterRequired } from './narrowing-types.js';
import type { LibraryDate, LibraryDecimal } from '../values/value-object.js';

/** A number of any kind. */
export type Numeric = number | bigint | LibraryDecimal;

/** A date or a time of any kind. */
export type DateLike = Date | LibraryDate;

/** A check's argument: given outright, or worked out from the parent, as in `greaterThan(x => x.min)`. */
export type Operand<Value, Parent, Context> = Value | FromParent<Value | null | undefined, Parent, Context>;

/** What a value can be compared with. Inputs deliver text, so text compares with numbers and dates. */
export type Comparable<V> = V extends string
  ? string | Numeric | DateLike
  : V extends Numeric
    ? Numeric | string
    : V extends DateLike
      ? DateLike | string
      : never;

/** What a value can be equal to. A misspelt member of a union of literals does not compile. */
type Equatable<V> =
  | V
  | (string extends V ? Numeric | DateLike : number extends V ? Numeric : never)
  | Comparable<Extract<V, DateLike | LibraryDecimal>>;

/** Checks for a value of any type. */
export interface GeneralChecks<T, V, Context> {
  /** Fails on null and undefined. */
  notNull(): AfterRequired<T, V, Context> & this;
  /** Fails on anything but null and undefined. */
  null(): this;
  /** Fails on null, undefined, text with nothing visible, `NaN`, an invalid date and an empty list. `0` and `false` pass. */
  notEmpty(): AfterRequired<T, V, Context> & this;
  /** Fails on whatever `notEmpty` passes. */
  empty(): this;
  /** Must equal a value or another field. Dates and times compare by what they name, and other text exactly. */
  equal(other: Operand<Equatable<V>, T, Context>): this;
  /** Must differ from a value or another field. */
  notEqual(other: Operand<Equatable<V>, T, Context>): this;
  /** Must equal one of these. */
  oneOf(choices: readonly Equatable<V>[] | FromParent<readonly Equatable<V>[], T, Context>): this;
}

/** Checks for text. Lengths count UTF-16 units, as .NET and the `maxlength` attribute do. */
export interface TextChecks<T, Context> {
  /** Cleans the field: takes the white space off both ends. */
  trim(): this;
  /** Must be `min` to `max` characters long, or exactly `min` if there is no `max`. */
  length(min: Operand<number, T, Context>, max?: Operand<number, T, Context>): this;
  /** Must be at least this long. */
  minimumLength(min: Operand<number, T, Context>): this;
  /** Must be at most this long. */
  maximumLength(max: Operand<number, T, Context>): this;
  /** Must contain a match for the pattern. */
  matches(pattern: Operand<RegExp | string, T, Context>): this;
  /** Must be one bare address, in any script. With `'public'` its domain needs a dot, so `root@localhost` fails. */
  emailAddress(reach?: 'public'): this;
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

/** For a field that can hold `true`. */
export interface BooleanMethods {
  /** Must be `true`, as a box that has to be checked. */
  checked(): this;
  /** Cleans the field: `'on'` and `'true'` become true, and `'false'` and a blank become false. */
  asBoolean(): this;
}

/** For a field that can hold a number. */
export interface NumberCleaning {
  /** Cleans the field: decimal text, or text that `reader` reads, becomes a number. A blank becomes undefined. */
  asNumber(reader?: TextReader<number>): this;
}

/** For a field that can hold a `Date`. */
export interface DateCleaning {
  /** Cleans the field: ISO text, text that `reader` reads, or a picker's date becomes a `Date`. A blank becomes undefined. */
  asDate(reader?: TextReader<Date>): this;
}

/** For a field that can hold text. */
export interface DayCleaning {
  /**
   * Cleans the field: whatever `asDate` reads becomes a calendar day as ISO text, such as `'2026-03-31'`, which is the
   * same day in every time zone. A `Date` gives its local day. A blank becomes undefined.
   *
   * Type the field as `IsoDay` if a form is to hold a `Date` or a picker's date there.
   */
  asDay(reader?: TextReader<Date>): this;
}

/** For a field that is typed as a picker's date, which a conversion would make untrue. Each `this` is the compile error. */
export interface PickerDateCleaning {
  /** Type the field as what comes out, `Date`. A form may still hold a picker's date there: see `Entered`. */
  asDate(
    this: "type this field as Date: a form may still hold a picker's date in it",
    reader?: TextReader<Date>,
  ): this;
  /** Type the field as what comes out, `IsoDay`. A form may still hold a picker's date there: see `Entered`. */
  asDay(
    this: "type this field as IsoDay: a form may still hold a picker's date in it",
    reader?: TextReader<Date>,
  ): this;
}

/** For a field that can hold an array. */
export interface ListCleaning {
  /** Cleans the field: a blank becomes `[]`, and one value becomes `[value]`. */
  asList(): this;
}
