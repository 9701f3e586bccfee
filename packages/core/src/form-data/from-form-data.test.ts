import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validator } from '../index.js';
import { formatPath } from '../paths/path.js';
import { fromFormData } from './from-form-data.js';

const fromQuery = (query) => fromFormData(new URLSearchParams(query));
const withHoles = (members) => Object.assign([], members);
const numbered = (count, nameOf) => Array.from({ length: count }, (_, i) => [nameOf(i), 'x']);

function formData(entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

test.each([
  ['', {}],
  ['a=+1+&b=', { a: ' 1 ', b: '' }],
  ['a.0.b=1&a[0].c=2&a[1][b]=3', { a: [{ b: '1', c: '2' }, { b: '3' }] }],
  ['a=1&b=2&a=3&a=', { a: ['1', '3', ''], b: '2' }],
  ['a[]=1&b=2&b[]=3', { a: ['1'], b: ['2', '3'] }],
  ['a.2=z&a.0=x', { a: withHoles({ 0: 'x', 2: 'z' }) }],
  ['answers.42=x', { answers: withHoles({ 42: 'x' }) }],
  ['a.1000=x', { a: withHoles({ 1000: 'x' }) }],
  ['a.1001=x', { a: { 1001: 'x' } }],
  ['a.1=x&a.999999999=y&b.4294967294=z', { a: { 1: 'x', 999999999: 'y' }, b: { 4294967294: 'z' } }],
  ['a["42"]=x&b["c.d"]=y', { a: { 42: 'x' }, b: { 'c.d': 'y' } }],
  ['a.0=x&a.length=9', { a: { 0: 'x', length: '9' } }],
  ['a.007=x&a.-1=y', { a: { '007': 'x', '-1': 'y' } }],
  ['0=x', { 0: 'x' }],
  ['=x&.=y', { '': 'x', '.': 'y' }],
  ['$ACTION_ID_1f=&$ACTION_REF_1=&$ACTION_1:0={}&$ACTION_KEY=k&$a=1', { $a: '1' }],
])('it reads %s', (query, expected) => {
  expect(fromQuery(query)).toStrictEqual(expected);
});

test('the names of inherited members are names like any other', () => {
  const values = fromQuery('__proto__.x=1&constructor.prototype.x=2&a.0=3&a.__proto__.x=4&toString=5');
  expect(JSON.stringify(values)).toBe(
    '{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"2"}},"a":{"0":"3","__proto__":{"x":"4"}},"toString":"5"}',
  );
  expect([values.x, values.a.x, {}.x, [].x]).toEqual([undefined, undefined, undefined, undefined]);
});

test('files are kept, empty ones too', () => {
  const [photo, empty] = [new File(['x'], 'a.png'), new File([], 'empty.txt')];
  const values = fromFormData(
    formData([
      ['photo', photo],
      ['all', empty],
      ['all', photo],
    ]),
  );
  expect(values.photo).toBe(photo);
  expect(values.all.map((file) => file.name)).toEqual(['empty.txt', 'a.png']);
});

test.each(['', 'blob', 'undefined'])('an untouched file input, named "%s", gives no file', (fileName) => {
  const names = ['one', 'many[]', 'twice', 'twice', 'rows.0.file'];
  const values = fromFormData(formData(names.map((name) => [name, new File([], fileName)])));
  expect(values).toStrictEqual({ one: undefined, many: [], twice: [], rows: [{ file: undefined }] });
});

test.each(['a=1&a.b=2', 'a.b=2&a=1', 'a[]=1&a.0=2', 'a.0.b=1&a["0"]=2'])('it refuses %s', (query) => {
  expect(() => fromQuery(query)).toThrow(/"a.*": one name is both a value and a group/);
});

test('it does not guess which row a[].b belongs to', () => {
  expect(() => fromQuery('a[].b=1')).toThrow(/give the row an index/);
});

test.each([[undefined], [{ a: '1' }], ['a=1']])('it refuses %j in place of form data', (data) => {
  expect(() => fromFormData(data)).toThrow(/takes FormData or URLSearchParams/);
});

test.each([
  ['fields', 10_000, (count) => numbered(count, (i) => `a.${i}`)],
  ['characters', 1000, (count) => [['a'.repeat(count), 'x']]],
  ['levels', 32, (count) => [[Array(count).fill('a').join('.'), 'x']]],
  ['gaps', 100_000, (count) => [...numbered(100, (i) => `a${i}.1000`), [`b.${count - 100_000}`, 'x']]],
])('it takes %s up to %i', (what, maximum, entries) => {
  expect(() => fromQuery(entries(maximum))).not.toThrow();
  expect(() => fromQuery(entries(maximum + 1))).toThrow(`at most ${maximum} ${what}`);
});

test('a long list is a list in whatever order it is sent', () => {
  expect(fromQuery(numbered(5000, (i) => `a.${4999 - i}`)).a).toEqual(Array(5000).fill('x'));
});

const leavesOf = (value, path = []) =>
  typeof value === 'string'
    ? [{ path, value }]
    : Object.entries(value).flatMap(([key, inner]) =>
        leavesOf(inner, [...path, Array.isArray(value) ? +key : key]),
      );

test('values written as fields read back the same', () => {
  const key = fc.constantFrom('a', 'b', 'length', 'constructor', '__proto__', 'x.y', '[', '', 'é "');
  const { record } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, fc.string(), tie('record'), tie('list')),
    list: fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
    record: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3 }),
  }));
  fc.assert(
    fc.property(record, (values) => {
      const entries = leavesOf(values).map(({ path, value }) => [formatPath(path), value]);
      expect(JSON.stringify(fromFormData(formData(entries)))).toBe(JSON.stringify(values));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('any names give a clear error, or plain data that holds every value once', () => {
  const pieces = 'a b . . [ ] [] [" "] \\ 0 1 999 99999999 __proto__ constructor prototype length'.split(' ');
  const name = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''));
  const inherited = () =>
    [Object, Object.prototype, Array.prototype].map((shared) => Reflect.ownKeys(shared));
  const before = inherited();
  let accepted = 0;
  fc.assert(
    fc.property(fc.array(name, { maxLength: 8 }), (names) => {
      let values;
      try {
        values = fromQuery(names.map((name, i) => [name, `${i}`]));
      } catch (error) {
        return error.message.startsWith('fromFormData() cannot place');
      }
      accepted++;
      const found = leavesOf(values).map(({ value }) => +value);
      expect(found.sort()).toEqual([...names.keys()]);
      return Object.getPrototypeOf(values) === Object.prototype;
    }),
    { seed: 2, numRuns: 3000 },
  );
  expect(accepted).toBeGreaterThan(1000);
  expect(inherited()).toEqual(before);
});

test('a posted textarea has the value and the length that it had in the form', async () => {
  const rules = validator((v) => v.ruleFor('note').maximumLength(5));
  const data = new FormData();
  data.set('note', 'ab\ncd');
  data.set('lines[]', '\n\n');
  const posted = await new Response(data).formData();
  expect(posted.get('note')).toBe('ab\r\ncd');
  for (const sent of [posted, new URLSearchParams('note=ab%0D%0Acd&lines[]=%0D%0A%0D%0A')]) {
    expect(rules.validate(fromFormData(sent)).value).toEqual({ note: 'ab\ncd', lines: ['\n\n'] });
    expect(rules.validate(fromFormData(sent)).isValid).toBe(true);
  }
});

test.each([
  ['news=false&news=true', true],
  ['news=true&news=false', true],
  ['news=false&news=on', true],
  ['news=false', false],
])('a box with a hidden input of its name, sent as %s, is %s', (query, news) => {
  const rules = validator((v) => v.ruleFor('news').asBoolean());
  expect(rules.validate(fromQuery(query)).value).toEqual({ news });
});
