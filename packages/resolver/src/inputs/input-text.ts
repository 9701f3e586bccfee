// A value as the text of an input, in the form in which its field reads it back.
import { isBlank, toNumber, toTime, type FieldRules } from '@polyvalid/core/internal';

/** How a field reads text. */
export interface Format extends Pick<FieldRules, 'conversion' | 'reader'> {
  localeTag: string;
  /** Whether the field is a list. The conversion and the reader are then those of its items. */
  isList?: boolean;
  /** `valueAsDate` reads a day as midnight UTC. */
  readsDaysAsUtc?: boolean | undefined;
}

/** Where each type's text starts and ends in `2026-03-31T09:30:15.250`. */
const DATE_TYPES = new Map<string | undefined, [start: number, end?: number]>([
  ['date', [0, 10]],
  ['month', [0, 7]],
  ['time', [11]],
  ['datetime-local', [0]],
]);

/** Whether the browser fixes the form of an input's text, whatever the locale. */
export function hasFixedForm(type: string | undefined): boolean {
  return type === 'number' || type === 'range' || DATE_TYPES.has(type);
}

const readsDates = ({ conversion }: Format): boolean => conversion === 'date' || conversion === 'day';

/** What the field's reader makes of a value. One that it does not read is given back. */
const meaningOf = (value: unknown, { reader, localeTag }: Format): unknown =>
  (typeof value === 'string' ? reader?.read(value, localeTag) : undefined) ?? value;

/** ISO text with no offset, and with seconds only if there are any. */
function clockText(time: number, isUtc: boolean): string {
  const date = new Date(time);
  const clock = new Date(time);
  if (!isUtc) {
    // Not by `getTimezoneOffset`, which drops the seconds that old offsets have.
    clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
    clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  }
  return clock.toISOString().replace(/(:00)?\.000Z$|Z$/, '');
}

function dateText(time: number, type: string | undefined, format: Format): string {
  const part = DATE_TYPES.get(type);
  const { reader, localeTag, readsDaysAsUtc } = format;
  if (part) return clockText(time, !!readsDaysAsUtc && part[1] !== undefined).slice(...part);
  if (reader?.write && readsDates(format)) return reader.write(new Date(time), localeTag);
  const text = clockText(time, false);
  return format.conversion === 'day' ? text.slice(0, 10) : text.replace(/T00:00$/, '');
}

/** Text is the user's and stays as it is, unless it is in a form that this input does not use. */
function textOfText(text: string, type: string | undefined, format: Format): string {
  const meant = hasFixedForm(type) ? meaningOf(text, format) : text;
  if (meant !== text) return inputText(meant, type, format);
  // ISO text is how a day is held, and how a date arrives in JSON.
  const time = DATE_TYPES.has(type) || (format.reader?.write && readsDates(format)) ? toTime(text) : NaN;
  return Number.isNaN(time) ? text : dateText(time, type, { ...format, readsDaysAsUtc: false });
}

/** The text that shows a value in an input of this type. */
export function inputText(value: unknown, type: string | undefined, format: Format): string {
  if (typeof value === 'string') return value && textOfText(value, type, format);
  if (isBlank(value)) return '';
  const time = toTime(value);
  if (!Number.isNaN(time)) return dateText(time, type, format);
  const { conversion, reader, localeTag } = format;
  const isLocal = conversion === 'number' && reader?.write && !hasFixedForm(type);
  return isLocal && Number.isFinite(toNumber(value))
    ? reader.write!(toNumber(value), localeTag)
    : String(value);
}

/**
 * What the form holds for text that the browser or the app wrote, such as a number input's or an option's. That is
 * the text, unless the field's reader would take it for something else, as a German one would `1.125`.
 */
export function valueOfFixedText(text: string, { conversion, reader, localeTag }: Format): unknown {
  if (!reader) return text;
  const meant = conversion === 'number' ? toNumber(text) : new Date(toTime(text));
  return Number.isNaN(+meant) || Number(reader.read(text, localeTag)) === +meant ? text : meant;
}

/** The same for an option, which may also be written as the reader has it: `1.000` for a thousand. */
export function valueOfOption(text: string, format: Format): unknown {
  const isReadersOwn =
    format.conversion === 'number' && `${+text}` !== text && meaningOf(text, format) !== text;
  return isReadersOwn ? text : valueOfFixedText(text, format);
}

/** Whether the text of an option, a radio button or a checkbox stands for a value. */
export function standsFor(option: string, held: unknown, format: Format): boolean {
  const value = meaningOf(held, format);
  if (typeof value === 'string' || value == null) return option === value;
  if (typeof value === 'boolean') return option === `${value}` || (value && option === 'on');
  const meant = meaningOf(valueOfOption(option, format), format);
  if (typeof value !== 'number')
    return option === inputText(value, undefined, format) || toTime(meant) === toTime(value);
  return option === `${value}` || (format.conversion === 'number' && toNumber(meant) === value);
}
