import { expect, test } from 'vitest';
import { formatPath, parsePath } from './path.js';
import { selectorPath } from './selector-path.js';

test.each([
  [(x) => x, []],
  [(x) => x.address.zip, ['address', 'zip']],
  [(x) => x.address?.zip, ['address', 'zip']],
  [({ a }) => a.b, ['a', 'b']],
  [(x) => x.rows[2].name, ['rows', 2, 'name']],
  [(x) => x['a.b']['007'], ['a.b', '007']],
  [(x) => x.constructor, ['constructor']],
  [((x) => x.bound).bind(null), ['bound']],
  ['rows.2.name', ['rows', 2, 'name']],
])('%s', (selector, path) => {
  expect(selectorPath(selector)).toEqual(path);
});

test.each([
  (x) => x.a.trim(),
  (x) => x.a + 1,
  (x) => `${x.a}`,
  (x) => x.a ?? x.b,
  (x) => x.a || '',
  (x) => x.a && x.b,
  (x) => (x.a ? x.b : x.c),
  (x) => !x.a,
  (x) => [x.a],
  (x) => x.rows[x.index],
  () => 5,
])('%s is refused', (selector) => {
  expect(() => selectorPath(selector)).toThrow(/Use transform or must/);
});

test.each([
  [['steps', 1, 'model'], 'steps[1].model'],
  [[0, 1], '[0][1]'],
  [['prices', 'a.b', 'x'], 'prices["a.b"].x'],
  [['a', '', 'q"]\n'], 'a[""]["q\\"]\\n"]'],
])('%j is written %s and read back', (path, text) => {
  expect(formatPath(path)).toBe(text);
  expect(parsePath(text)).toEqual(path);
});
