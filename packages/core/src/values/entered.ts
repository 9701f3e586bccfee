import type { LibraryDate, LibraryDecimal } from './value-object.js';

type Blank = '' | null | undefined;

type AnyText = string | null | undefined;

/** What a date input, a text input or a picker holds. */
type EnteredDate = Date | LibraryDate | AnyText;

/** `Whole` is the union that `N` is a member of. A lone literal may tell variants apart, and so is left alone. */
type EnteredNumber<N extends number, Whole> =
  {} extends Record<N, true> ? N | AnyText : [NonNullable<Whole>] extends [N] ? N : N | `${N}` | Blank;

/** A select may start with none of its choices. */
type EnteredText<S extends string, Whole> = [NonNullable<Whole>] extends [S] ? S : S | '';

/** An object with methods, such as a file or a map, is one value and not a group of fields. */
type EnteredObject<T> = unknown extends T[keyof T]
  ? EnteredMembers<T>
  : [Extract<T[keyof T], Function>] extends [never]
    ? EnteredMembers<T>
    : T;

type EnteredMembers<T> = { [K in keyof T]: Entered<T[K]> };

/** A mapped array is worked out at once, which never ends for a recursive type. So only tuples are mapped. */
type EnteredList<T extends readonly unknown[]> = T[number][] extends T
  ? T extends unknown[]
    ? Entered<T[number]>[]
    : readonly Entered<T[number]>[]
  : EnteredMembers<T>;

type EnteredEach<T, Whole> = T extends string
  ? '~day' extends keyof T
    ? EnteredDate
    : EnteredText<T, Whole>
  : T extends number
    ? EnteredNumber<T, Whole>
    : T extends boolean
      ? boolean extends Whole
        ? T | `${T}` | 'on' | Blank
        : T
      : T extends null | undefined | symbol | Function
        ? T
        : T extends readonly unknown[]
          ? EnteredList<T>
          : T extends Date
            ? EnteredDate
            : T extends LibraryDate
              ? T | Blank
              : T extends bigint | LibraryDecimal
                ? T | AnyText
                : EnteredObject<T>;

/**
 * `T` as a form holds it before cleaning, at every depth:
 *
 * - A number may be text, or blank: `''`, `null` or `undefined`.
 * - A `Date` or an `IsoDay` may be text, a `Date`, a picker's date such as a dayjs object, or blank.
 * - One of several words, such as `'free' | 'paid'`, may be `''`.
 * - A `boolean` may be the text of a checkbox or a radio button, or unanswered.
 *
 * Other text, a variant's lone tag, files and other objects with methods stay as they are.
 *
 * @example const start: Entered<{ age: number; born: Date }> = { age: '', born: null };
 */
export type Entered<T> = unknown extends T ? T : EnteredEach<T, T>;
