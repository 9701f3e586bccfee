// Times, months and weeks, as HTML inputs write them.
import { unwrap, valueObject } from './value-object.js';

/** A time, a month or a week. */
export interface Period {
  /** Another of its form. */
  example: string;
  /** Text that sorts as the periods of that form do, and is the same however one is written. */
  key: string;
}

/** Supplies the seconds and the fraction that a time leaves out. */
const MIDNIGHT = '00:00:00.000000000';

const FORMS = [
  { example: '09:30', pattern: /^(([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?|24:00(:00)?)$/ },
  { example: '2026-03', pattern: /^\d{4}-(0[1-9]|1[0-2])$/ },
  { example: '2026-W14', pattern: /^\d{4}-W(0[1-9]|[1-4]\d|5[0-3])$/ },
];

/** Reads a time, a month or a week, from text or from a library's object. Anything else gives undefined. */
export function periodOf(value: unknown): Period | undefined {
  const given = unwrap(value);
  if (typeof given !== 'string') return undefined;
  const text = given.trim();
  const form = FORMS.find(({ pattern }) => pattern.test(text));
  return form && { example: form.example, key: text + MIDNIGHT.slice(text.length) };
}

/** Reads a value as a period of the same form as `other`. A picker of times or months gives a whole date. */
export function periodLike(value: unknown, other: Period): Period | undefined {
  const clock = valueObject(value)?.clock ?? '';
  const period = periodOf(value) ?? periodOf(mayBeTime(other.key) ? clock.slice(11) : clock.slice(0, 7));
  return period?.example === other.example ? period : undefined;
}

/** A quick look, which spares most text the patterns. */
export function mayBeTime(text: string): boolean {
  return text.length > 4 && text[2] === ':';
}

/** A time of day as its key, so that `09:00` and `09:00:00` are one. Any other text stays as it is. */
export function textKey(text: string): string {
  return (mayBeTime(text) && periodOf(text)?.key) || text;
}
