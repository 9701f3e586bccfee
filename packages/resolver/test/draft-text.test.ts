import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readDraft, writeDraft } from '../src/draft/draft-text.js';

const SEEDED = { seed: 21, numRuns: 400 };
const KEEP_ALL = { isOmitted: () => false, defaultNameOf: () => undefined };
const savedAt = new Date('2026-03-31T09:30:00Z');

const write = (values) => writeDraft({ savedAt, localeTag: 'de', step: 'pay', values }, 1, KEEP_ALL);
const read = (text, options) => readDraft(text, { version: 1, ...options });
const around = (values) => `{"format":1,"version":1,"savedAt":"2026-03-31T09:30:00.000Z","values":${values}}`;

const ODD_KEYS = [
  '$',
  '$$',
  '$date',
  'constructor',
  'prototype',
  'toJSON',
  'length',
  'value',
  '',
  '0',
  'a.b',
];
const key = fc.oneof(fc.constantFrom(...ODD_KEYS), fc.string({ unit: 'binary', maxLength: 4 }));
const objectOf = (keys, value) => fc.array(fc.tuple(keys, value), { maxLength: 5 }).map(Object.fromEntries);

const { record } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, undefined, true, false, '', -0, NaN, 'date', '\ud800'),
    fc.string({ unit: 'binary' }),
    fc.double(),
    fc.bigInt(),
    fc.date(),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.sparseArray(tie('value'), { maxLength: 30_000, maxNumElements: 3 }),
    tie('record'),
  ),
  record: objectOf(key, tie('value')),
}));

/** Everything about a value, holes and prototypes too, as plain data. */
function outline(value) {
  if (value instanceof Date) return ['date', +value];
  if (typeof value !== 'object' || !value) return value;
  const members = Object.entries(value).map(([name, inner]) => [name, outline(inner)]);
  const isList = Array.isArray(value);
  return [
    isList && value.length,
    Object.getPrototypeOf(value) === (isList ? Array : Object).prototype,
    members,
  ];
}

function isOrdinary(value) {
  if (typeof value !== 'object' || !value) return typeof value !== 'function';
  const prototypes = [Object.prototype, Array.prototype, Date.prototype];
  if (!prototypes.includes(Object.getPrototypeOf(value)) || Object.hasOwn(value, '__proto__')) return false;
  return Object.values(value).every(isOrdinary);
}

describe('the text of a draft', () => {
  test('what is saved comes back', () => {
    fc.assert(
      fc.property(record, (values) => {
        const draft = read(write(values));
        expect({ ...draft, values: outline(draft.values) }).toEqual({
          savedAt,
          localeTag: 'de',
          step: 'pay',
          values: outline(values),
          gaps: [],
        });
      }),
      SEEDED,
    );
  });

  test('no stored text throws or reaches a prototype', () => {
    const hostileKey = fc.constantFrom(...ODD_KEYS, '__proto__', '$__proto__', 'items', 'from', 'blank', 'x');
    const tag = fc.constantFrom('date', 'bigint', 'number', 'list', 'omitted', 'instance', 'undefined');
    const { json } = fc.letrec((tie) => ({
      json: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(null, 0, 2, -1, 1.5, 1e10, '', '12', 'NaN', '__proto__.x', savedAt.toJSON()),
        fc.array(tie('json'), { maxLength: 3 }),
        objectOf(hostileKey, tie('json')),
        fc.tuple(tag, objectOf(hostileKey, tie('json'))).map(([$, members]) => ({ ...members, $ })),
      ),
    }));
    const cut = fc.tuple(record.map(write), fc.nat(300), fc.nat(9), fc.string({ maxLength: 2 }));
    const text = fc.oneof(
      fc.string(),
      fc.json(),
      objectOf(hostileKey, json).map((values) => around(JSON.stringify(values))),
      cut.map(([whole, at, count, put]) => whole.slice(0, at) + put + whole.slice(at + count)),
    );
    const builtIns = () => [Object, Array, Date].map((type) => Object.getOwnPropertyNames(type.prototype));
    const before = builtIns();
    let opened = 0;
    fc.assert(
      fc.property(text, (stored) => {
        const draft = read(stored, { revive: (value) => value });
        if (draft) opened++;
        expect(isOrdinary(draft?.values)).toBe(true);
      }),
      { ...SEEDED, numRuns: 3000 },
    );
    expect(builtIns()).toEqual(before);
    expect(opened).toBeGreaterThan(200);
  });

  test('format 1 is written so, and opens for ever', () => {
    const text =
      '{"format":1,"version":1,"savedAt":"2026-03-31T09:30:00.000Z","locale":"de","step":"pay","values":{' +
      '"text":"1,5","day":{"$":"date","value":"2026-03-31T09:30:00.000Z"},"bad":{"$":"date","value":null},' +
      '"big":{"$":"bigint","value":"12"},"nan":{"$":"number","value":"NaN"},"none":{"$":"undefined"},' +
      '"holes":{"$":"list","length":3,"items":{"1":true}},"$$ref":[null]}}';
    const holes = Object.assign([], { length: 3, 1: true });
    const values = { text: '1,5', day: savedAt, bad: new Date(NaN), big: 12n, nan: NaN, none: undefined };
    Object.assign(values, { holes, $ref: [null] });
    expect(write(values)).toBe(text);
    expect(outline(read(text).values)).toEqual(outline(values));
  });

  test('a draft needs only its format, its version and its values', () => {
    expect(read('{"format":1,"version":1,"values":{"a":1}}')).toEqual({ values: { a: 1 }, gaps: [] });
  });

  test.each([
    ['a later format', around('{}').replace('"format":1', '"format":2')],
    ['a later version', around('{}').replace('"version":1', '"version":2')],
    ['a broken time', around('{}').replace('2026', 'soon')],
    ['a list of values', around('[]')],
    ['an unknown kind of value', around('{"a":{"$":"map"}}')],
    ['an item past the end', around('{"a":{"$":"list","length":1,"items":{"1":0}}}')],
    ['a prototype', around('{"a":{"__proto__":{"isAdmin":true}}}')],
    ['endless nesting', around(`{"a":${'['.repeat(50_000)}${']'.repeat(50_000)}}`)],
  ])('%s is not opened', (_, text) => {
    expect(read(text)).toBeUndefined();
  });
});
