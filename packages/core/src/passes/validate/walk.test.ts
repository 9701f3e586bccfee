import { describe, expect, test, vi } from 'vitest';
import { engines } from '../../../test/engines.js';
import { codes, found, runChain } from '../../../test/failures.js';
import { compile } from '../../compile/index.js';
import { validator } from '../../index.js';

const named = validator((v) => v.ruleFor('name').notEmpty());
const no = () => false;

describe('chains', () => {
  test("a trailing when covers the chain so far, and 'current' only the last check", () => {
    expect(codes((rule) => rule.notNull().notEmpty().when(no).must(no), null)).toBe('must');
    expect(codes((rule) => rule.notNull().notEmpty().when(no, 'current'), null)).toBe('notNull');
    expect(codes((rule) => rule.notNull().notEmpty().unless(no).when(no, 'current'), null)).toBe('notNull');
  });

  test('optional skips the whole chain on a blank, wherever it stands', () => {
    const chain = (rule) =>
      rule
        .must(no)
        .optional()
        .transform((text) => text.trim())
        .minimumLength(2);
    expect([' ', null, 'a'].map((value) => codes(chain, value))).toEqual(['', '', 'must,minimumLength']);
    expect(
      codes(
        (rule) =>
          rule
            .transform((text) => text.replace('-', ''))
            .optional()
            .integer(),
        '-',
      ),
    ).toBe('');
  });

  test('a transform holds for later checks, also when a condition skips earlier ones', () => {
    const result = runChain(
      (rule) =>
        rule
          .transform((text) => text.length)
          .lessThan(0)
          .when(no)
          .greaterThan(5),
      'abc',
    );
    expect(result.errors).toMatchObject([{ errorCode: 'greaterThan', attemptedValue: 3 }]);
  });

  test('must and custom are called with null', () => {
    expect(codes((rule) => rule.must(no).custom((_, ctx) => ctx.addFailure('x')), null)).toBe('must,custom');
  });

  test('overridePropertyName moves the failures, and withName does not', () => {
    expect(
      runChain((rule) => rule.notNull().overridePropertyName('other.zipCode'), null).toDictionary(),
    ).toEqual({
      'other.zipCode': ['Zip code is required.'],
    });
    expect(
      runChain((rule) => rule.notNull().withName((x) => x.label), null, { label: 'L' }).toDictionary(),
    ).toEqual({ value: ['L is required.'] });
  });
});

describe('lists', () => {
  const each = (value) => found(validator((v) => v.ruleForEach('list').notEmpty()).validate({ list: value }));

  test('arrays, sets, maps and records, with the key as the path segment', () => {
    expect(each(['a', ''])).toEqual(['list[1]:notEmpty']);
    expect(each(new Set(['a', '']))).toEqual(['list[1]:notEmpty']);
    expect(
      each(
        new Map([
          ['eur', ''],
          [{}, ''],
        ]),
      ),
    ).toEqual(['list.eur:notEmpty', 'list[1]:notEmpty']);
    expect(each({ eur: '', 'a.b': '' })).toEqual(['list.eur:notEmpty', 'list["a.b"]:notEmpty']);
    expect(each([undefined])).toEqual(['list[0]:notEmpty']);
    expect(each(null)).toEqual([]);
  });

  test.each(['text', 5, new Date(), () => {}])(
    '%o is no list, which matters only if a check would run',
    (list) => {
      expect(each(list)).toEqual(['list:invalidType']);
      expect(validator((v) => v.ruleForEach('list').notEmpty().when(no)).validate({ list }).isValid).toBe(
        true,
      );
    },
  );

  test('a primitive fails once where a child reads properties', () => {
    expect(
      found(runChain((rule) => rule.forEach((item) => item.setValidator(named)), ['a', 0, false])),
    ).toEqual([0, 1, 2].map((i) => `value[${i}]:invalidType`));
  });

  test('where keeps indexes, and still filters when a condition skips part of the chain', () => {
    const rules = validator((v) =>
      v
        .ruleForEach('list')
        .where((n) => n % 2)
        .null()
        .when(no)
        .greaterThan(5),
    );
    expect(found(rules.validate({ list: [2, 3, 4, 7] }))).toEqual(['list[1]:greaterThan']);
  });

  test('a list past the limit is one failure, and is not walked', () => {
    expect(each(Array(1_000_001))).toEqual(['list:tooLarge']);
    expect(codes((rule) => rule.unique().forEach((item) => item.notNull()), Array(2 ** 32 - 1))).toBe(
      'tooLarge',
    );
  });
});

describe('recursion', () => {
  const makeTree = () =>
    validator((v) => {
      v.include(named);
      v.ruleForEach('children').setValidator(makeTree);
    });

  test('a cycle is not entered again', () => {
    const tree = validator((v) => {
      v.include(named);
      v.ruleForEach('children').setValidator(() => tree);
    });
    const child = { name: '', children: [] };
    child.children.push(child, child);
    expect(found(tree.validate({ name: 'a', children: [child] }))).toEqual(['children[0].name:notEmpty']);
  });

  test('a cycle under a factory of new validators ends in one failure', () => {
    const node = { name: 'a', children: [] };
    node.children.push(node, node);
    expect(makeTree().validate(node).errors).toMatchObject([{ errorCode: 'tooDeep' }]);
  });

  test('an object that is shared, but no ancestor of itself, is checked in each place', () => {
    const shared = {};
    expect(makeTree().validate({ name: 'a', children: [shared, shared] }).errors).toHaveLength(2);
  });

  test('256 levels pass, and past them there is one failure', () => {
    const nest = (levels) =>
      Array.from({ length: levels }).reduce((child) => ({ name: 'a', children: [child] }), { name: 'a' });
    expect(makeTree().validate(nest(256)).isValid).toBe(true);
    const { errors } = makeTree().validate({ name: 'a', children: [nest(256), nest(50_000), {}] });
    expect(errors.map((error) => error.errorCode)).toEqual(['tooDeep', 'notEmpty']);
  });
});

test('include leaves out the rules named in except, through blocks and further includes, and no others', () => {
  const base = validator((v) => {
    v.include(named);
    v.when(
      () => true,
      () => v.ruleFor('name').notNull(),
    );
    v.ruleFor('owner').setValidator(named);
  });
  const derived = validator((v) => v.include(base, { except: ['name'] }));
  expect(found(derived.validate({ owner: {} }))).toEqual(['owner.name:notEmpty']);
  expect(derived.describe().map((one) => one.propertyName)).toEqual(['owner.name']);
});

test('a block asks its condition once, and runs one side', () => {
  const condition = vi.fn((x) => x.yes);
  const rules = validator((v) =>
    v
      .when(condition, () => ['a', 'b'].forEach((name) => v.ruleFor(name).notNull()))
      .otherwise(() => v.ruleFor('c').notNull()),
  );
  expect([true, false].map((yes) => found(rules.validate({ yes })))).toEqual([
    ['a:notNull', 'b:notNull'],
    ['c:notNull'],
  ]);
  expect(condition).toHaveBeenCalledTimes(2);
});

describe.each([
  ['the engine', (rules) => rules],
  ['compiled code', compile],
])('holes, in %s', (_, prepare) => {
  const sparse = (entries) => Object.assign([], entries);
  const check = (chain, list) =>
    found(prepare(validator((v) => chain(v.ruleFor('list')))).validate({ list }));
  const each = (rule) => rule.forEach((item) => item.notEmpty());

  test('are no elements, and an explicit undefined is one', () => {
    expect(check(each, sparse({ 42: 'yes' }))).toEqual([]);
    expect(check(each, sparse({ 3: undefined, 42: '' }))).toEqual(['list[3]:notEmpty', 'list[42]:notEmpty']);
    expect(
      check((rule) => rule.forEach((item) => item.must((_, __, ctx) => ctx.index === 42)), sparse({ 42: 1 })),
    ).toEqual([]);
  });

  test('are not counted, compared or taken for an answer', () => {
    expect(check((rule) => rule.minimumCount(2).maximumCount(1), sparse({ 42: 1 }))).toEqual([
      'list:minimumCount',
    ]);
    expect(check((rule) => rule.unique(), sparse({ 5: 'a', 9: 'a' }))).toEqual(['list[9]:unique']);
    expect([Array(3), sparse({ 2: 0 })].map((list) => check((rule) => rule.notEmpty(), list))).toEqual([
      ['list:notEmpty'],
      [],
    ]);
  });

  test('are not visited', () => {
    let looks = 0;
    const list = new Proxy(sparse({ 900_000: 'yes' }), {
      get: (target, key) => (looks++, target[key]),
      has: (target, key) => (looks++, key in target),
    });
    expect(check((rule) => each(rule.notEmpty().minimumCount(1).unique()), list)).toEqual([]);
    expect(check((rule) => rule.forEach((item) => item.maximumLength(3)), list)).toEqual([]);
    expect(looks).toBeLessThan(100);
  });

  test('count towards the limit on length', () => {
    expect(check(each, sparse({ 1_000_000: 'yes' }))).toEqual(['list:tooLarge']);
  });
});

describe.each(engines)('an async filter in %s', (_, prepare) => {
  test.each([
    ['when', (rule) => rule.when(no), ['a[0]:maximumLength']],
    ['whenAsync', (rule) => rule.whenAsync(async () => false), ['a[0]:maximumLength']],
    ['a true condition', (rule) => rule.when(() => true), ['a[0]:minimumLength', 'a[0]:maximumLength']],
  ])('does not lift the condition that it stands under: %s', async (_, condition, wanted) => {
    const rules = validator((v) => {
      const filtered = v.ruleForEach('a').where(async (item) => item !== 'out');
      condition(filtered.minimumLength(9)).maximumLength(1);
    });
    expect(found(await prepare(rules).validateAsync({ a: ['in', 'out'] }))).toEqual(wanted);
  });
});
