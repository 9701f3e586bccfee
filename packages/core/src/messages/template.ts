import type { Params } from '../model/check.js';
import { isDate, toTime } from '../values/date.js';
import { toNumber } from '../values/number.js';
import { memoize } from '../values/memoize.js';
import { valueText } from './value-text.js';

/** Splits into text, name, suffix, text, … A suffix is `|one=item|other=items`, or a .NET `:format`. */
const parse = memoize((template: string) => template.split(/\{(\w+)((?:[|:][^{}]*)?)\}/));

const pluralsFor = memoize((tag: string) => {
  const rules = new Intl.PluralRules(tag);
  return memoize((forms: string) => {
    const words = Object.fromEntries(forms.split('|').map((form) => form.split('=') as [string, string]));
    return memoize((count: number) => words[rules.select(count)] ?? words.other ?? '');
  });
});

/** A bound from a date input is ISO text, and reads better as a date. */
const boundAsDate = (bound: unknown): unknown =>
  typeof bound === 'string' && isDate(bound) ? new Date(toTime(bound)) : bound;

/**
 * Fills in a template in one pass, so substituted text is never expanded again. Unknown placeholders stay.
 * `language` is the template's own, which is not `tag` when a message fell back to English.
 */
export function fill(
  template: string,
  params: Params,
  common: Params,
  tag: string,
  language: string,
): string {
  const parts = parse(template);
  let text = parts[0]!;
  for (let i = 1; i < parts.length; i += 3) {
    const name = parts[i]!;
    const suffix = parts[i + 1]!;
    const source = Object.hasOwn(common, name) ? common : Object.hasOwn(params, name) && params;
    if (!source) text += `{${name}${suffix}}`;
    else if (suffix[0] === '|') text += pluralsFor(language)(suffix)(toNumber(source[name]));
    else
      text += valueText(
        source === params && name !== 'Example' ? boundAsDate(params[name]) : source[name],
        tag,
        common.PropertyValue,
      );
    text += parts[i + 2];
  }
  return text;
}
