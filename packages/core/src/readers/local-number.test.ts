import fc from 'fast-check';
import { expect, test } from 'vitest';
import { localNumber } from './index.js';

const TAGS =
  `en en-IN en-ZA en-US-u-va-posix de de-AT de-CH fr fr-CH es es-MX it pt pt-PT ru tr ja zh ko nl pl sv fi hr he
  hi bn mr ne my th ar ar-EG ar-MA ar-LB fa ps ur-IN sd ks nqo ff-Adlm ccp th-u-nu-thai ja-u-nu-fullwide`.split(
    /\s+/,
  );

test.each([
  ['de', '1.500', 1500],
  ['de', '1,500', 1.5],
  ['de', ' -1.234.567,50 ', -1234567.5],
  ['de', '1 234,5', 1234.5],
  ['de', ',5', 0.5],
  ['de', '+007', 7],
  ['en', '1,500', 1500],
  ['en', '5.', 5],
  ['en', '0.000', 0],
  ['en', '−3', -3],
  ['en', '–3', -3],
  ['en', '9,007,199,254,740,992', 2 ** 53],
  ['en', '0.1000000000000000000000', 0.1],
  ['en-IN', '12,34,567.8', 1234567.8],
  ['es', '1.234', 1234],
  ['fr', '1 234\u00a0567\u202f890\u2009123,4', 1234567890123.4],
  ['de-CH', "1'234’567´890.5", 1234567890.5],
  ['sv', '-1,5', -1.5],
  ['ja', '－１，２３４．５', -1234.5],
  ['ar', '١٬٢٣٤٫٥', 1234.5],
  ['ar-EG', '1,234.5', 1234.5],
  ['fa', '۱۲٣', 123],
  ['hi', '१,२३४', 1234],
  ['he', '\u202b\u200e-5\u202c', -5],
])('under %s, %s is %d', (tag, text, number) => {
  expect(localNumber.read(text, tag)).toBe(number);
});

test.each([
  [
    'de',
    ['1.5', '1.50', '1.5000', '0.500', '1234.567', '1,234.5', '1.234 567', '1,2,3', '.500', '5.', "1'234"],
  ],
  ['en', ['1,5', '0,500', '12,34,567', '1.234,5', '1,,234', '1 2', '1\t234', '1.234 5', '-', '.', '\u200e']],
  ['en', ['--1', '1-', '(1)', '$1', '1%', '1k', '1e3', '0x10', 'Infinity', 'NaN', '2²', '½', '①']],
  ['en', ['9007199254740993', '0.12345678901234567891', '1'.padEnd(310, '0'), `0.${'1'.padStart(400, '0')}`]],
  ['en-IN', ['1,234,567', '123,456']],
  ['fr', ['1.5', '1.500']],
  ['de-CH', ['1,5', "1'23"]],
])('under %s it refuses %j', (tag, texts) => {
  expect(texts.filter((text) => localNumber.read(text, tag) !== undefined)).toEqual([]);
});

test.each(TAGS)('what Intl writes under %s reads back the same, and so does the example', (tag) => {
  const formats = [true, false].map(
    (useGrouping) => new Intl.NumberFormat(tag, { useGrouping, maximumSignificantDigits: 21 }),
  );
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((cents) => cents / 100),
    fc.integer({ min: -20_000, max: 20_000 }),
  );
  fc.assert(
    fc.property(numbers, fc.constantFrom(...formats), (number, format) => {
      expect(localNumber.read(format.format(number), tag)).toBe(number);
    }),
    { seed: 1 },
  );
  expect(localNumber.read(localNumber.example(tag), tag)).toBe(1234.5);
});

test("a fixed tag overrules the run's", () => {
  expect(localNumber('de').read('1.500', 'en')).toBe(1500);
  expect(localNumber('de').example('en')).toBe('1.234,5');
});

test('the example has no Han numerals, which are not read', () => {
  expect(localNumber.example('zh-u-nu-hanidec')).toBe('1,234.5');
});

test("a locale that Intl does not know is an error, not the machine's own", () => {
  expect(() => localNumber('xx')).toThrow(/"xx": Intl has no data/);
  expect(() => localNumber.read('1.500', 'xx')).toThrow(RangeError);
});

test.each([
  ['de', 1.125, '1,125'],
  ['de', -1234567.5, '-1234567,5'],
  ['de', 1e21, '1000000000000000000000'],
  ['de', 1e-7, '0,0000001'],
  ['de', 0.1 + 0.2, '0,30000000000000004'],
  ['en', 1200, '1200'],
  ['en', 0, '0'],
  ['sv', -1.5, '-1,5'],
  ['he', -5, '-5'],
  ['fa', 12.5, '۱۲٫۵'],
  ['en', NaN, ''],
  ['en', -Infinity, '-Infinity'],
])('under %s, %d is written as %j', (tag, number, text) => {
  expect(localNumber.write(number, tag)).toBe(text);
  expect(localNumber(tag).write(number, 'fr')).toBe(text);
});

test.each([...TAGS, 'zh-u-nu-hanidec', 'de-u-nu-arab'])(
  'what it writes under %s reads back the same',
  (tag) => {
    const numbers = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((thousandths) => thousandths / 1000),
    );
    fc.assert(
      fc.property(numbers, (number) => {
        expect(localNumber.read(localNumber.write(number, tag), tag)).toBe(number);
      }),
      { seed: 1, examples: [[-0], [Number.MIN_VALUE], [-Number.MAX_VALUE], [2 ** 53 + 2]] },
    );
  },
);
