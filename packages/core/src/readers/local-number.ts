import { localReader, type LocalReader, type Notation } from './local-reader.js';
import { plainText } from './plain-text.js';

const ARABIC_DECIMAL = '\u066b';
const ARABIC_GROUP = '\u066c';

/** The digits from the first to the last that is not zero. */
function significantDigits(decimal: string): string {
  return /[1-9](\d*[1-9])?/.exec(decimal.replace(/\.|e.*/g, ''))?.[0] ?? '';
}

/** The number for plain decimal text, unless a double would change its digits. */
function exactNumber(decimal: string): number | undefined {
  const number = +decimal;
  const isExact = Number.isFinite(number) && significantDigits(`${number}`) === significantDigits(decimal);
  return isExact ? number : undefined;
}

/** The shortest decimal text that names a finite number, with no exponent. */
function plainDecimal(number: number): string {
  const [mantissa = '', exponent = ''] = Math.abs(number).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const point = +exponent + 1;
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  const sign = number < 0 || Object.is(number, -0) ? '-' : '';
  return sign + whole + (fraction && `.${fraction}`);
}

/** Writes with a locale's digits and decimal mark. `Intl` would round, and add invisible marks that hinder editing. */
function numberWriter(tag: string): (number: number) => string {
  const format = new Intl.NumberFormat(tag);
  const decimalMark = format.formatToParts(0.5).find(({ type }) => type === 'decimal')!.value;
  const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
  return (number) => {
    if (!Number.isFinite(number)) return Number.isNaN(number) ? '' : `${number}`;
    return plainDecimal(number).replace(/[\d.]/g, (character) => digits[+character] ?? decimalMark);
  };
}

function numberNotation(tag: string): Notation<number> {
  // People who have digits of their own also type Latin ones, with the marks that go with those.
  const parts = new Intl.NumberFormat(tag, { numberingSystem: 'latn', useGrouping: true }).formatToParts(
    1234567890123.5,
  );
  const textsOf = (type: string) => parts.filter((part) => part.type === type).map((part) => part.value);
  const decimalMarks = textsOf('decimal')[0] + ARABIC_DECIMAL;
  // A space between groups means nothing else anywhere.
  const groupMarks = `${plainText(textsOf('group')[0] ?? '')}${ARABIC_GROUP} `;
  // In India the last group has three digits and the others have two.
  const [lastSize = 3, size = lastSize] = textsOf('integer')
    .slice(1)
    .map((digits) => digits.length)
    .reverse();

  const grouped = `[1-9]\\d{0,${size - 1}}(?<mark>[${groupMarks}])(?:\\d{${size}}\\k<mark>)*\\d{${lastSize}}`;
  const pattern = new RegExp(
    `^(?<sign>[+-]?)(?<whole>${grouped}|\\d*)(?:[${decimalMarks}](?<fraction>\\d*))?$`,
  );
  return {
    example: new Intl.NumberFormat(tag).format(1234.5),
    write: numberWriter(tag),
    read(text) {
      const found = pattern.exec(text)?.groups;
      return found && exactNumber(`${found.sign}${found.whole!.replace(/\D/g, '')}.${found.fraction ?? ''}`);
    },
  };
}

/**
 * For `asNumber(localNumber)`: reads a number as the run's locale writes it, so that under `de`, `1.234,5` is 1234.5.
 * `localNumber('de-CH')` reads one locale always.
 *
 * It never guesses. It refuses another locale's marks (`1.5` under `de`), groups of the wrong size, units, exponents,
 * and more digits than a double holds. It is for text inputs: `<input type="number">` gives `1.5` in every locale,
 * which plain `asNumber()` reads.
 *
 * It writes every digit of a number, with no grouping: 1234.125 is `1234,125` under `de`.
 */
export const localNumber: LocalReader<number> = /* @__PURE__ */ localReader(numberNotation);
