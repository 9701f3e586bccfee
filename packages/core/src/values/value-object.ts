// Date and decimal libraries are known by their methods: JSON cannot imitate those, and no library need be imported.
import { isObject } from './read.js';

/** A dayjs or Moment object, or Luxon's `DateTime`. */
type LibraryMoment = { toDate(): Date; isValid(): boolean } | { toJSDate(): Date };

/** A date or a time from dayjs, Moment, Luxon, Temporal or `@internationalized/date`. */
export type LibraryDate =
  | LibraryMoment
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` }
  | { compare(other: never): number; cycle(...args: never): unknown };

/** A number from decimal.js, big.js or bignumber.js. */
export interface LibraryDecimal {
  toExponential(): string;
  toJSON(): string;
}

/** What a library's date or decimal stands for. */
export interface ValueObject {
  kind: 'moment' | 'calendar' | 'decimal';
  /** ISO or decimal text. It is empty for an invalid date, and for a decimal that is not a number. */
  text: string;
  /** A date's day and time as its own zone's clock shows them, in ISO text with no offset. */
  clock?: string;
  zone?: string | undefined;
}

/** The members that tell the libraries apart, and those in which dayjs, Moment and Luxon keep a zone. */
interface Members {
  toString(): string;
  utcOffset?(): number;
  offset: number;
  /** A method on Moment's. */
  zoneName?: string;
  zone?: { type?: string };
  $x?: { $timezone?: string };
  _z?: { name: string };
  [method: string | symbol]: unknown;
}

const isoText = (time: number): string => (new Date(time).toJSON() as string | null) ?? '';

/** Reads a library's date or decimal. Anything else gives undefined, a `Date` too. */
export function valueObject(value: unknown): ValueObject | undefined {
  return isObject(value) && value.constructor !== Object && !Array.isArray(value)
    ? describeObject(value as Members)
    : undefined;
}

function zoneNameOf(object: Members): string | undefined {
  // Luxon asks `Intl` anew for the name of the system's zone, which costs more than a whole validation.
  if (object.zone?.type === 'system') return undefined;
  return (
    object._z?.name ??
    object.$x?.$timezone ??
    (typeof object.zoneName === 'string' ? object.zoneName : undefined)
  );
}

function describeObject(object: Members): ValueObject | undefined {
  const has = (method: string): boolean => typeof object[method] === 'function';
  if (has('toJSDate') || (has('toDate') && has('utcOffset'))) {
    const offset = object.utcOffset?.() ?? object.offset;
    const clock = isoText(+object + offset * 60_000).slice(0, -1);
    return { kind: 'moment', text: isoText(+object), clock, zone: [offset, zoneNameOf(object)].join() };
  }
  if (has('toExponential')) return { kind: 'decimal', text: object.toString().replace('NaN', '') };
  if ((has('compare') && has('cycle')) || String(object[Symbol.toStringTag]).startsWith('Temporal.')) {
    const [text = '', zone] = object.toString().split('[');
    return { kind: 'calendar', text, clock: text.slice(0, 19), zone };
  }
  return undefined;
}

/** A library's date or decimal as the text that it stands for, and any other value as it is. */
export function unwrap(value: unknown): unknown {
  return typeof value === 'object' ? (valueObject(value)?.text ?? value) : value;
}

/** The failure for a library's value that stands for nothing, such as a half-typed picker gives. */
export function brokenFault(value: unknown): 'notADate' | 'notANumber' | undefined {
  // Every presence check asks, so a primitive gets its answer without a call.
  if (typeof value !== 'object') return undefined;
  const object = valueObject(value);
  if (!object || object.text) return undefined;
  return object.kind === 'decimal' ? 'notANumber' : 'notADate';
}
