import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { localDate } from './index.js';

const TAGS =
  `en en-GB en-CA en-IN en-ZA de de-CH fr fr-CA es it pt ru uk tr ja zh zh-TW zh-HK ko nl pl cs sv fi hu lt lv bg
  sr vi id he hi bn my th ar ar-EG ar-SA fa fa-AF ps ckb-IR ar-SA-u-ca-islamic-umalqura en-u-ca-buddhist`.split(
    /\s+/,
  );

const startOf = (day) => new Date(`${day}T00:00`);

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['de', ['03.04.2026', '3.4.2026', ' 3. 4. 2026 ', '3-4-2026', '3 4 2026', '3. April 2026']],
  [
    'en',
    ['4/3/2026', '04-03-2026', '2026/4/3', 'Apr 3, 2026', 'april 3 2026', '3 APRIL 2026', '03-Apr-2026'],
  ],
  ['en-GB', ['3/4/2026', '03.04.2026', '03–04–2026']],
  ['bg', ['3.04.2026 г.', '3.04.2026']],
  ['hu', ['2026. 04. 03.', '2026.4.3']],
  ['ja', ['2026/4/3', '２０２６／４／３', '2026年4月3日']],
  ['ar', ['٣\u200f/٤\u200f/٢٠٢٦', '3/4/2026']],
  ['th', ['3/4/2569', '3/4/2026', '๓/๔/๒๕๖๙', '2569-04-03']],
  ['fa', ['۱۴۰۵/۱/۱۴', '1405-01-14', '2026/4/3', '۱۴ فروردین ۱۴۰۵']],
  ['tr', ['3 NİSAN 2026']],
])('under %s, each of %j is 3 April 2026', (tag, texts) => {
  expect(texts.map((text) => localDate.read(text, tag))).toEqual(texts.map(() => startOf('2026-04-03')));
});

test.each([
  [
    'de',
    ['31.03.26', '31.03.0026', '31.02.2026', '29.02.2100', '0.1.2026', '03.31.2026', '31.03.', '31032026'],
  ],
  [
    'de',
    ['1.2/2026', '1,2,2026', '1.2.20260', '001.2.2026', '1.2.2026 12:30', '#.#.#', '1.#.2026', '-1.2.2026'],
  ],
  ['de', ['2026-31-03', '2026-02-30', '0026-03-31', '2026-02-30T10:00Z', 'März 2026', '3 May 2026', '46112']],
  ['en', ['31/03/2026', '03.04.2026', '3/4/26', 'March 3', 'Feb 30, 2026', '3 March 26', 'today']],
  ['de', ['4/3/2026']],
  ['ja', ['03/04/2026', '26/04/03', '令和8年4月3日']],
  ['th', ['3/4/69', '29/2/2568', '3/4/1500']],
  ['fa', ['1404/12/30', '1405/7/31', '05/01/14']],
  ['am-u-ca-ethiopic', ['25/7/2018']],
])('under %s it refuses %j', (tag, texts) => {
  expect(texts.filter((text) => localDate.read(text, tag) !== undefined)).toEqual([]);
});

test('where a locale writes year, day, month, only what could be two dates is refused', () => {
  expect(localDate.read('2026-03-31', 'ky')).toEqual(startOf('2026-03-31'));
  expect(localDate.read('2026-31-03', 'ky')).toEqual(startOf('2026-03-31'));
  expect(localDate.read('2026-03-03', 'ky')).toEqual(startOf('2026-03-03'));
  expect(localDate.read('2026-03-04', 'ky')).toBeUndefined();
});

test.each(TAGS)('what Intl or a date input writes under %s reads back the same', (tag) => {
  const styles = [{}, { dateStyle: 'medium' }, { dateStyle: 'long' }, { calendar: 'gregory' }];
  const formats = styles.map((style) => new Intl.DateTimeFormat(tag, { ...style, timeZone: 'UTC' }));
  const days = fc.date({ min: new Date('1700-01-01'), max: new Date('2200-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(days, (date) => {
      const day = date.toISOString().slice(0, 10);
      const texts = [day, ...formats.map((format) => format.format(date))];
      expect(texts.map((text) => localDate.read(text, tag))).toEqual(texts.map(() => startOf(day)));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each([...TAGS, 'ky', 'ja-u-ca-japanese', 'he-u-ca-hebrew'])(
  'the example under %s is readable',
  (tag) => {
    expect(localDate.read(localDate.example(tag), tag)).toEqual(startOf('2026-03-15'));
  },
);

test.each([
  ['Asia/Tokyo', '31.03.2026', '2026-03-30T15:00:00.000Z'],
  ['America/Sao_Paulo', '04.11.2018', '2018-11-04T03:00:00.000Z'],
  ['Pacific/Apia', '30.12.2011', undefined],
])('in %s, %s starts at %s', (zone, text, start) => {
  vi.stubEnv('TZ', zone);
  expect(localDate.read(text, 'de')?.toISOString()).toBe(start);
});

test('a date that went through JSON is the same moment', () => {
  const date = new Date('2026-03-30T22:00:00Z');
  expect(localDate.read(date.toJSON(), 'de')).toEqual(date);
});

test("a fixed tag overrules the run's", () => {
  expect(localDate('en-GB').read('3/4/2026', 'en')).toEqual(startOf('2026-04-03'));
  expect(localDate('en-GB').example('en')).toBe('15/03/2026');
});

test.each([
  ['de', '2026-03-04', '04.03.2026'],
  ['en', '2026-03-04', '03/04/2026'],
  ['ja', '2026-03-04', '2026/03/04'],
  ['th', '2026-03-04', '04/03/2569'],
  ['ja-u-ca-japanese', '2026-03-04', '2026-03-04'],
  ['ky', '2026-03-04', '2026-03-04T00:00'],
  ['de', '0800-12-25', '0800-12-25T00:00'],
])('under %s, any time on %s is written as %s', (tag, day, text) => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  expect(localDate.write(new Date(`${day}T23:30`), tag)).toBe(text);
  expect(localDate(tag).write(startOf(day), 'fr')).toBe(text);
});

test('an invalid date is written as a blank', () => {
  expect(localDate.write(new Date(NaN), 'de')).toBe('');
});

test.each([...TAGS, 'ky', 'ja-u-ca-japanese', 'he-u-ca-hebrew'])(
  'what it writes under %s reads back as the same day',
  (tag) => {
    // Its clocks have skipped midnight.
    vi.stubEnv('TZ', 'America/Sao_Paulo');
    const between = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
    const dates = fc.oneof(between('1900-01-01', '2100-01-01'), between('0001-01-02', '9999-12-30'));
    fc.assert(
      fc.property(dates, (date) => {
        const start = new Date(new Date(date).setHours(0, 0, 0, 0));
        expect(localDate.read(localDate.write(date, tag), tag)).toEqual(start);
      }),
      { seed: 1, numRuns: 30, examples: [[new Date('2018-11-04T12:00Z')]] },
    );
  },
);
