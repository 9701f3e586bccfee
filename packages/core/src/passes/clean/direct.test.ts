import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { seeded } from '../../../test/properties/generated.js';
import { deepFreeze } from '../../../test/properties/outline.js';
import { polymorphic, validator } from '../../index.js';
import { planOf } from './plan.js';

// Validators and values that are plain enough for the direct way, most of the time.
const { rules: descriptions } = fc.letrec((tie) => ({
  chain: fc.record({
    steps: fc.subarray(['trim', 'asNumber', 'asBoolean', 'asList', 'notNull'], { maxLength: 2 }),
    relevantBy: fc.constantFrom(undefined, undefined, undefined, 'a', 'b'),
    into: fc.oneof(
      { maxDepth: 3 },
      fc.constant({}),
      fc.record({ child: tie('rules') }),
      fc.record({ each: tie('chain') }),
      fc.record({ base: tie('rules'), x: tie('rules'), otherwise: tie('rules') }),
    ),
  }),
  rules: fc.array(fc.record({ path: fc.constantFrom('a', 'b', 'kind', 'a.b'), chain: tie('chain') }), {
    minLength: 1,
    maxLength: 2,
  }),
}));

const { object: values } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(' 1', ' 1', ' ', null),
    tie('object'),
    fc.array(tie('value'), { maxLength: 2 }),
  ),
  object: fc.record(
    { a: tie('value'), b: tie('value'), kind: fc.constantFrom('1', ' 1', ' ') },
    { requiredKeys: [], noNullPrototype: true },
  ),
}));

/** What each condition of `relevantWhen` was shown. */
const asked = [];

function addChain(rule, { steps, into, relevantBy }, isElement) {
  if (relevantBy && !isElement) {
    rule.relevantWhen((x, ctx) => {
      asked.push(JSON.stringify([ctx.path, ctx.index, x, ctx.root]));
      return x[relevantBy];
    });
  }
  for (const step of steps) rule[step]();
  if (into.child) rule.setValidator(build(into.child));
  if (into.each) rule.forEach((item) => addChain(item, into.each, true));
  if (into.base) {
    rule.setValidator(
      polymorphic().base(build(into.base)).case('kind', 1, build(into.x)).otherwise(build(into.otherwise)),
    );
  }
}

const build = (rules) =>
  validator((v) => rules.forEach(({ path, chain }) => addChain(v.ruleFor(path), chain)));
const isDirect = (rules) => planOf(rules['~definition']).isDirect;

test('the direct way gives what the pass gives', () => {
  let changed = 0;
  fc.assert(
    fc.property(descriptions, fc.array(values, { minLength: 4, maxLength: 4 }), (description, inputs) => {
      const direct = build(description);
      // A factory always takes the pass.
      const byPass = validator((v) => v.include(() => direct));
      for (const input of isDirect(direct) ? deepFreeze(inputs) : []) {
        const [found, expected] = [direct, byPass].map((rules) => {
          asked.length = 0;
          const { errors, value } = rules.validate(input);
          const conditions = [...asked];
          const required = ['a', 'a.b', 'b.0', 'b.0.a', 'a.kind'].map((path) =>
            rules.isRequired(input, path),
          );
          return { errors, value, conditions, required, isSame: value === input };
        });
        expect(found).toEqual(expected);
        if (!found.isSame && !found.errors.length) changed++;
      }
    }),
    seeded(1000),
  );
  expect(changed).toBeGreaterThan(200);
});

test.each([
  [true, 'a list and then its elements', (v) => [v.ruleFor('a').asList(), v.ruleForEach('a').trim()]],
  [false, 'elements and then their list', (v) => [v.ruleForEach('a').trim(), v.ruleFor('a').asList()]],
  [false, 'a filter', (v) => v.ruleForEach('a').where(Boolean).trim()],
  [true, 'relevantWhen', (v) => v.ruleFor('a').trim().relevantWhen(Boolean)],
  [false, "relevantWhen and a step of the app's", (v) => v.ruleFor('a').clean(String).relevantWhen(Boolean)],
  [false, 'recursion', (v) => [v.ruleFor('a').trim(), v.ruleFor('b').setValidator(v)]],
])('direct is %s for %s', (expected, _, define) => {
  expect(isDirect(validator(define))).toBe(expected);
});

test('a row that needs the pass reaches no condition uncleaned', () => {
  class Row {
    on = 'on';
  }
  const isOn = vi.fn((x) => x.on === true);
  const rules = validator((v) =>
    v
      .ruleForEach('rows')
      .childRules((row) => [row.ruleFor('on').asBoolean(), row.ruleFor('a').notEmpty().when(isOn)]),
  );
  expect(rules.isRequired({ rows: [new Row()] }, 'rows.0.a')).toBe(true);
  expect(isOn).toHaveBeenCalledOnce();
});

test("a cleaning step's own exception is not lost", () => {
  const rules = validator((v) => v.ruleFor('a').clean(JSON.parse));
  expect(() => rules.validate({ a: '{' })).toThrow(SyntaxError);
  expect(() => rules.isRequired({ a: '{' }, 'a')).toThrow(SyntaxError);
});
