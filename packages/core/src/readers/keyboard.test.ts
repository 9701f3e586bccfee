import { expect, test } from 'vitest';
import { localDate, localNumber } from './index.js';

test.each([
  ['ja', 'ー５', -5],
  ['ja-JP', 'ｰ１､２３４｡５', -1234.5],
  ['ja', '１、２３４。５', 1234.5],
  ['zh-Hans-CN', '—1，234。5', -1234.5],
  ['fa', '۱،۵۰۰', 1500],
  ['ur', '1،234۔5', 1234.5],
  ['he', '־5', -5],
  ['hy', '֊1,5', -1.5],
  ['ar-MA', '1،5', 1.5],
  ['ar-EG', '١،٢٣٤،٥٦٧', 1234567],
  ['ar-EG', '١،٢٣٤٫٥', 1234.5],
])('under %s, %s is %d', (tag, text, number) => {
  expect(localNumber.read(text, tag)).toBe(number);
  expect(localNumber(tag).read(text, 'de')).toBe(number);
});

test.each([
  ['ja', '一５'],
  ['ja', 'ーー５'],
  ['ja', '５ー'],
  ['ja', '１、５'],
  ['ja', '１・５'],
  ['zh', '1、500'],
  ['ar-EG', '١،٥٠٠'],
  ['en', '1،500'],
])('under %s, %s is refused', (tag, text) => {
  expect(localNumber.read(text, tag)).toBeUndefined();
});

test.each([
  ['ja', '２０２６・４・３'],
  ['ja', '２０２６ー０４ー０３'],
  ['ja', '２０２６。４。３'],
  ['zh', '2026、4、3'],
  ['hy', '03․04․2026'],
  ['ur', '3۔4۔2026'],
  ['ur', '3 اپریل، 2026'],
])('under %s, %s is 3 April 2026', (tag, text) => {
  expect(localDate.read(text, tag)).toEqual(new Date(2026, 3, 3));
});
