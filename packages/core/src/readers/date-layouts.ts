import type { Calendar, CalendarDay } from './calendar.js';
import { plainText } from './plain-text.js';

type DatePart = keyof CalendarDay;

/** One way to write a date. */
export interface DateLayout {
  /** What `outlineOf` gives for a date that is written this way. */
  outline: string;
  /** What its numbers stand for, in order. */
  order: DatePart[];
  /** The month that it names, if it has no number for it. */
  month?: number;
  calendar: Calendar;
}

export const NUMERIC_STYLE: Intl.DateTimeFormatOptions = {
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
};

const STYLES: Intl.DateTimeFormatOptions[] = [
  {},
  NUMERIC_STYLE,
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
];

/** Plain text with `#` for each number: `#.#.#` or `#märz#`. Beside words, punctuation tells nothing and is left out. */
export function outlineOf(text: string, tag: string): string {
  const outline = text.replace(/#/g, '?').replace(/\d+/g, '#').toLocaleLowerCase(tag).normalize();
  if (/\p{L}/u.test(outline)) return outline.replace(/[ .,،/-]/g, '');
  return outline.replace(/ +/g, ' ').replace(/ ?([.,/-]) ?/g, '$1');
}

/** Three numbers in a given order, with the usual separators that do not suggest another order. */
function numericLayouts(order: DatePart[], calendar: Calendar): DateLayout[] {
  const outlines = ['#-#-#', '# # #'];
  // Where the locale does not write them, `3/4/2026` may well be American, and `3.4.2026` European.
  if (order[0] !== 'day') outlines.push('#/#/#');
  if (order[0] !== 'month') outlines.push('#.#.#', '#.#.#.');
  return outlines.map((outline) => ({ outline, order, calendar }));
}

/** The layout in which a format writes one day, and the looser ones that people would type for it. */
function layoutsAt(time: number, format: Intl.DateTimeFormat, calendar: Calendar, tag: string): DateLayout[] {
  const parts = format.formatToParts(time).map(({ type, value }) => ({ type, text: plainText(value) }));
  const order = parts.filter(({ text }) => /\d/.test(text)).map(({ type }) => type as DatePart);
  const outline = outlineOf(plainText(format.format(time)), tag);
  if (order.includes('month')) return [{ outline, order, calendar }, ...numericLayouts(order, calendar)];

  const { month } = calendar.dayAt(time);
  const name = outlineOf(parts.find(({ type }) => type === 'month')!.text, tag);
  return [
    { outline, order, month, calendar },
    { outline: `#${name}#`, order: ['day', 'year'], month, calendar },
    { outline: `${name}##`, order: ['day', 'year'], month, calendar },
  ];
}

/** The ways in which a locale writes dates of a calendar, learnt from what `Intl` writes for a day in each month. */
export function layoutsOf(tag: string, calendar: Calendar): DateLayout[] {
  const layouts = numericLayouts(['year', 'month', 'day'], calendar);
  for (const style of STYLES) {
    const format = new Intl.DateTimeFormat(tag, { ...style, calendar: calendar.id, timeZone: 'UTC' });
    for (let month = 0; month < 12; month++) {
      layouts.push(...layoutsAt(Date.UTC(2026, month, 5), format, calendar, tag));
    }
  }
  const distinct = new Map(
    layouts.map((layout) => [[layout.outline, layout.order, layout.month].join(), layout]),
  );
  return [...distinct.values()];
}
