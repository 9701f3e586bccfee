import { describe, expect, test, vi } from 'vitest';
import { engines } from '../../../test/engines.js';
import { found } from '../../../test/failures.js';
import { compile } from '../../compile/index.js';
import { configure, fromFormData, polymorphic, validator } from '../../index.js';
import { testValidate } from '../../testing/index.js';

const trimming = (path) => validator((v) => v.ruleFor(path).trim());
const counted = validator((v) => v.ruleFor('n').asNumber());
const never = () => false;

describe.each([
  ['the engine', validator],
  ['compiled code', (define) => compile(validator(define))],
])('in %s', (_, make) => {
  const cleaned = (define, value, options) => make(define).validate(value, options).value;

  test('form data comes out as the type says, from every way of running', async () => {
    const order = make((v) => {
      v.ruleFor('email')
        .trim()
        .clean((text) => text.toLowerCase())
        .emailAddress('public');
      v.ruleFor('quantity').asNumber().notEmpty().integer();
      v.ruleFor('gift').asBoolean();
      v.ruleFor('tags').asList();
    });
    const input = fromFormData(new URLSearchParams('email=+Ann@Example.com&quantity=3&tags=a&note=+hi'));
    const results = [
      order.validate(input),
      await order.validateAsync(input),
      order['~standard'].validate(input),
      testValidate(order, input),
    ];
    const expected = { email: 'ann@example.com', quantity: 3, gift: false, tags: ['a'], note: ' hi' };
    expect(results.map((result) => result.value)).toEqual(results.map(() => expected));
  });

  test('rules, conditions and bounds that were declared first see clean values', () => {
    const seen = [];
    const rules = make((v) => {
      v.ruleFor('max')
        .must((max, parent, ctx) => seen.push(max, parent.child.n, ctx.root.min))
        .greaterThan((x) => seen.push(x.min))
        .when((x) => x.on === true);
      v.ruleForEach('list').asNumber();
      v.ruleFor('list').asList();
      v.ruleFor('child').setValidator(counted);
      for (const key of ['min', 'max']) v.ruleFor(key).asNumber();
      v.ruleFor('on').asBoolean();
    });
    // A bound is also called where it is defined.
    seen.length = 0;
    expect(rules.validate({ min: '1', max: '9', on: 'on', list: '4', child: { n: '2' } }).value.list).toEqual(
      [4],
    );
    expect(seen).toEqual([9, 2, 1, 1]);
  });

  test('conditions, rule sets, dependents and properties do not keep a field from being cleaned', () => {
    const define = (v) => {
      v.ruleFor('a').trim().when(never);
      v.when(never, () => v.ruleFor('b').trim()).otherwise(() => v.ruleFor('c').trim());
      v.ruleSet('other', () => v.ruleFor('d').setValidator(() => counted));
      v.ruleFor('e')
        .notNull()
        .dependentRules(() => v.ruleFor('f').trim());
    };
    expect(
      cleaned(define, { a: ' a', b: ' b', c: ' c', d: { n: '1' }, f: ' f' }, { properties: 'e' }),
    ).toEqual({ a: 'a', b: 'b', c: 'c', d: { n: 1 }, f: 'f' });
  });

  test('filters, except and transform do', () => {
    const define = (v) => {
      v.include(trimming('a'), { except: ['a'] });
      v.ruleForEach('list').ofType('kind', 'x').setValidator(counted);
      v.ruleForEach('list').childRules((item) => item.ruleFor('kind').trim());
      v.ruleFor('b')
        .transform(() => ({}))
        .setValidator(counted);
    };
    expect(
      cleaned(define, {
        a: ' a',
        b: { n: '1' },
        list: [
          { kind: ' x', n: '1' },
          { kind: 'y', n: '1' },
        ],
      }),
    ).toEqual({
      a: ' a',
      b: { n: '1' },
      list: [
        { kind: 'x', n: 1 },
        { kind: 'y', n: '1' },
      ],
    });
  });

  test.each([
    ['base rules', (v, variants) => v.ruleFor('item').setValidator(variants.base(trimming('kind')))],
    [
      'a later rule of the parent',
      (v, variants) => [v.ruleFor('item').setValidator(variants), v.include(trimming('item.kind'))],
    ],
  ])('a tag that %s clean selects its variant', (_, define) => {
    const variants = polymorphic().on('kind', { count: counted, text: trimming('n') });
    const result = make((v) => define(v, variants)).validate({ item: { kind: ' count ', n: ' 2' } });
    expect([result.errors, result.value]).toEqual([[], { item: { kind: 'count', n: 2 } }]);
  });

  test('a factory picks by clean siblings, and otherwise cleans when it picks nothing', () => {
    const define = (v) => {
      const pick = (_, parent) => ({ count: counted })[parent.kind];
      v.ruleFor('item').setValidator(polymorphic().addWhen(Boolean, pick).otherwise(trimming('n')));
      v.ruleFor('kind').trim();
    };
    expect([' count', ' other'].map((kind) => cleaned(define, { kind, item: { n: ' 2' } }).item.n)).toEqual([
      2,
      '2',
    ]);
  });

  test('what cannot be read fails once, in its turn, and stays in the value', () => {
    const rules = make((v) => {
      v.ruleFor('a').notEmpty();
      v.ruleFor('n')
        .minimumLength(1)
        .dependentRules(() => v.ruleFor('b').notEmpty());
      v.include(counted);
      v.ruleFor('n').asNumber().greaterThan(0);
      v.ruleFor('z').notEmpty();
    });
    const result = rules.validate({ n: 'x' });
    expect([found(result), result.value]).toEqual([['a:notEmpty', 'n:notANumber', 'z:notEmpty'], { n: 'x' }]);
    expect(found(rules.validate({ n: 'x' }, { properties: 'z' }))).toEqual(['z:notEmpty']);
  });

  test('it fails where no rule runs too, so that a valid value is of its type', () => {
    const rules = make((v) => v.when(never, () => v.ruleForEach('rows').setValidator(counted)));
    expect(found(rules.validate({ rows: [{ n: '1' }, { n: 'x' }] }))).toEqual(['rows[1].n:notANumber']);
  });

  test('only what changes is copied, with its prototype and its holes', () => {
    class Row {
      constructor(n) {
        this.n = n;
      }
    }
    const rows = Object.assign([], { 1: new Row('1'), 3: new Row(2) });
    const input = { rows, other: {} };
    const value = cleaned((v) => v.ruleForEach('rows').setValidator(counted), input);
    expect(value).toStrictEqual({ rows: Object.assign([], { 1: new Row(1), 3: new Row(2) }), other: {} });
    expect([value.other === input.other, value.rows[3] === rows[3], rows[1].n]).toEqual([true, true, '1']);
  });

  test('maps, sets and records keep their kind and their keys', () => {
    const define = (v) => ['map', 'set', 'record'].forEach((key) => v.ruleForEach(key).trim());
    const of = (text) => ({
      map: new Map([[1, text]]),
      set: new Set([text]),
      record: JSON.parse(`{"__proto__":"${text}"}`),
    });
    expect(cleaned(define, of(' a'))).toStrictEqual(of('a'));
  });

  test('no parent is made up, and no prototype is reached', () => {
    const value = cleaned((v) => [v.ruleFor('a.b').asBoolean(), v.ruleFor('__proto__').asList()], {});
    expect([Object.keys(value), Object.getPrototypeOf(value)]).toEqual([['__proto__'], Object.prototype]);
  });

  test('recursion is cleaned to the limit of depth, and a cycle stays a cycle', () => {
    const node = make((v) => [
      v.ruleFor('name').trim().length(1),
      v.ruleForEach('next').setValidator(() => node),
    ]);
    const ring = { name: ' a', next: [{ name: ' b', next: [] }] };
    ring.next[0].next.push(ring);
    const { errors, value } = node.validate(ring);
    expect([errors, value.next[0].name, value.next[0].next[0] === value, ring.name]).toEqual([
      [],
      'b',
      true,
      ' a',
    ]);

    const deep = Array.from({ length: 20_000 }).reduce((inner) => ({ name: ' a', next: [inner] }), {});
    expect(node.validate(deep).errors.map((error) => error.errorCode)).toEqual(['tooDeep']);
  });

  test('recursion in both branches of a condition cleans each object once', () => {
    const clean = vi.fn((name) => name);
    const node = make((v) => {
      const recurse = () => v.ruleFor('next').setValidator(() => node);
      v.ruleFor('name').clean(clean);
      v.when(never, recurse).otherwise(recurse);
    });
    node.validate(Array.from({ length: 12 }).reduce((next) => ({ name: 'a', next }), null));
    expect(clean).toHaveBeenCalledTimes(12);
  });

  test('a list that is too long is not cleaned', () => {
    const clean = vi.fn();
    const before = configure({ maxItems: 1 });
    const result = make((v) => v.ruleForEach('list').clean(clean)).validate({ list: [1, 2] });
    configure(before);
    expect([found(result), clean.mock.calls]).toEqual([['list:tooLarge'], []]);
  });

  test('a variant or a step that is added after the first run is cleaned', () => {
    let late;
    const variants = polymorphic()
      .base(validator((v) => (late = v.ruleFor('kind'))))
      .otherwise('ignore');
    const rules = make((v) => v.ruleFor('item').setValidator(variants));
    const input = { item: { kind: 'count', n: '1' } };
    expect(rules.validate(input).value).toBe(input);
    variants.case('kind', 'count', counted);
    expect(rules.validate(input).value.item.n).toBe(1);
    late.trim();
    expect(rules.validate({ item: { kind: ' count', n: '2' } }).value.item.n).toBe(2);
  });

  test('isRequired sees clean values, and knows what an absent one becomes', () => {
    const read = new Set();
    const rules = make((v) => {
      v.ruleFor('tags').minimumCount(1).asList();
      v.ruleFor('gift').asBoolean().notNull();
      v.ruleFor('n').asNumber().notEmpty();
      v.ruleForEach('rows').childRules((row) => {
        row
          .ruleFor('name')
          .notEmpty()
          .when((x, ctx) => x.on === true && ctx.root.rows[0].on === true);
        row.ruleFor('on').asBoolean();
      });
    });
    const all = Array.from({ length: 1000 }, (_, i) => ({ on: i % 2 ? 'false' : 'on' }));
    const rows = new Proxy(all, { get: (_, key) => (/^\d/.test(String(key)) && read.add(key), all[key]) });
    const paths = ['tags', 'gift', 'n', 'rows.500.name', 'rows.501.name'];
    expect(paths.map((path) => rules.isRequired({ n: 'x', rows }, path))).toEqual([
      true,
      false,
      true,
      true,
      false,
    ]);
    expect([...read]).toEqual(['500', '0', '501']);
    expect(rules.isRequired({ rows: Object.freeze(all) }, 'rows.2.name')).toBe(true);
  });

  test('describe lists the steps, which no condition or rule set limits', () => {
    const rules = make((v) => v.ruleFor('a').trim().optional().length(1).when(never));
    expect(rules.describe()).toMatchObject([
      { propertyName: 'a', errorCode: 'trim', conditional: false, ruleSets: ['*'] },
      { propertyName: 'a', errorCode: 'length', conditional: true, ruleSets: ['default'] },
    ]);
  });
});

describe('a validator with no cleaning step', () => {
  test('gives its value back, and reads each member once', () => {
    const get = vi.fn(() => 'a');
    const input = { rows: [Object.defineProperty({}, 'name', { get })] };
    const rules = validator((v) => v.ruleForEach('rows').childRules((row) => row.ruleFor('name').notEmpty()));
    expect(rules.validate(input).value).toBe(input);
    expect(get).toHaveBeenCalledOnce();
  });

  test('asks a factory once, and is not troubled by one that counts on its condition', () => {
    const factory = vi.fn((_, parent) => ({ a: validator(() => {}) })[parent.meta.kind]);
    const rules = validator((v) =>
      v
        .ruleFor('item')
        .setValidator(factory)
        .when((x) => x.meta),
    );
    const input = { item: {}, meta: { kind: 'a' } };
    expect(rules.validate(input).value).toBe(input);
    expect(factory).toHaveBeenCalledOnce();
    expect(rules.validate({ item: {} }).isValid).toBe(true);
  });
});

test("an app's first cleaning step may be made by a factory", async () => {
  vi.resetModules();
  const fresh = await import('../../index.js');
  const rules = fresh.validator((v) =>
    v.ruleFor('item').setValidator(() => fresh.validator((item) => item.ruleFor('a').trim().length(1))),
  );
  const { errors, value } = rules.validate({ item: { a: ' a' } });
  expect([errors, value]).toEqual([[], { item: { a: 'a' } }]);
});

test('the value is in no copy of a result', () => {
  const result = trimming('password').validate({ password: ' secret' });
  expect(result.value).toEqual({ password: 'secret' });
  const plain = { isValid: true, errors: [], warnings: [] };
  expect([JSON.parse(JSON.stringify(result)), { ...result }, structuredClone(result)]).toEqual([
    plain,
    plain,
    plain,
  ]);
});

test('a result passes the test of plainness that React puts a server action’s answer to', () => {
  const result = validator((v) => v.ruleFor('a').notEmpty()).validate({});
  expect(Object.getPrototypeOf(Object.getPrototypeOf(result))).toBeNull();
  expect([result.toString(), result.hasOwnProperty('errors')]).toEqual(['A is required.', true]);
});

test.each(engines)('in %s, one unreadable field does not have the other rows cleaned again', (_, prepare) => {
  const tidy = vi.fn((name) => name);
  const row = validator((v) => {
    v.ruleFor('name').clean(tidy).notEmpty();
    v.ruleFor('count').asNumber().greaterThan(0);
  });
  const rules = prepare(validator((v) => v.ruleForEach('rows').setValidator(row)));
  const rows = Array.from({ length: 100 }, (_, i) => ({ name: `row ${i}`, count: i === 50 ? '1x' : '1' }));
  expect(found(rules.validate({ rows }))).toEqual(['rows[50].count:notANumber']);
  expect(tidy.mock.calls.filter(([name]) => name !== 'row 50')).toHaveLength(99);
});
