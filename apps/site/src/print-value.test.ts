import { expect, test } from 'vitest';
import { printValue } from './print-value.ts';

test('text, numbers, blanks and dates can be told apart', () => {
  const value = { text: '2', rows: [2, null], none: [], gone: undefined, at: new Date(0) };
  expect(printValue(value)).toBe(`{
  text: "2",
  rows: [
    2,
    null,
  ],
  none: [],
  gone: undefined,
  at: new Date("1970-01-01T00:00:00.000Z"),
}`);
});
