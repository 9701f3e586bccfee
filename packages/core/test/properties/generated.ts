import fc from 'fast-check';
import { polymorphic, validator } from '../../src/index.js';

/** The same cases on every run. */
export const seeded = (numRuns) => ({ seed: 20_261_220, numRuns });

export class Base {}
export class Derived extends Base {}

const key = fc.constantFrom('a', 'a', 'b', 'b', 'list', 'list', 'kind', 'constructor', '__proto__');

const check = fc.constantFrom(
  ...'notNull null notEmpty empty emailAddress creditCard url integer optional unique'
    .split(' ')
    .map((name) => [name]),
  ['length', 1, 3],
  ['maximumLength', 2],
  ['equal', 'x'],
  ['notEqual', 1],
  ['greaterThan', 0],
  ['lessThan', new Date(2026, 0)],
  ['inclusiveBetween', -1, 5],
  ['matches', /x/g],
  ['oneOf', ['x', 1]],
  ['isEnumName', { x: 1 }, false],
  ['precisionScale', 3, 1],
  ['minimumCount', 1],
  ['unique', (item) => item.a],
);

/**
 * Descriptions of validators. `linked` allows cascades and dependent rules, by which one rule affects another, and
 * `callbacks` allows user code. `cleaning` names the cleaning steps to use, and `relevance` allows `relevantWhen`.
 */
export function descriptions({ linked, callbacks, cleaning = [], relevance = false }) {
  const salt = fc.nat(9);
  const when = (allowed, ...arbitraries) => (allowed ? arbitraries : []);
  const size = { maxDepth: 3, depthIdentifier: 'rules' };
  return fc.letrec((tie) => ({
    step: fc.oneof(
      size,
      { weight: 6, arbitrary: fc.record({ check, warns: fc.nat(5).map((n) => !n) }) },
      ...when(
        callbacks,
        fc.record({ must: salt }),
        fc.record({ custom: salt, on: key }),
        fc.record({ when: salt, applyTo: fc.constantFrom('all', 'current') }),
        fc.record({ bound: key }),
      ),
      ...when(callbacks && !cleaning.length, fc.record({ transform: salt })),
      ...cleaning.map((clean) => ({
        weight: Math.ceil(8 / cleaning.length),
        arbitrary: fc.constant({ clean }),
      })),
      fc.record({ child: tie('validator'), byFactory: fc.constantFrom(false, callbacks) }),
      fc.record({ variants: fc.tuple(tie('validator'), tie('validator')), by: fc.nat(3) }),
      fc.record({ forEach: tie('steps') }),
      fc.constant({ self: true }),
    ),
    steps: fc.array(tie('step'), { minLength: 1, maxLength: 3 }),
    rule: fc.oneof(
      size,
      {
        weight: 6,
        arbitrary: fc.record({
          path: fc.oneof({ weight: 5, arbitrary: key }, fc.constantFrom('', 'a.b', 'list.0')),
          each: fc.constantFrom(false, false, true, 'ofType'),
          steps: tie('steps'),
          stop: fc.constantFrom(false, linked),
        }),
      },
      ...when(linked, fc.record({ path: key, steps: tie('steps'), dependents: tie('rules') })),
      ...when(callbacks, fc.record({ block: salt, rules: tie('rules'), otherwise: tie('rules') })),
      ...when(relevance, {
        weight: 4,
        arbitrary: fc.record({
          path: fc.oneof({ weight: 5, arbitrary: key }, fc.constant('a.b')),
          relevantBy: fc.constantFrom('a', 'b', 'list', 'kind'),
          steps: tie('steps'),
        }),
      }),
      fc.record({ include: tie('validator'), except: fc.array(key, { maxLength: 1 }) }),
      fc.record({ set: fc.constantFrom('s', 'default'), rules: tie('rules') }),
    ),
    rules: fc.array(tie('rule'), { minLength: 1, maxLength: 3 }),
    validator: fc.record({ rules: tie('rules'), stop: fc.constantFrom(false, false, linked) }),
  })).validator;
}

/** A yes or no that depends only on its inputs, and that any value can be asked. */
const decide = (salt, value) => (salt + (typeof value).length + (value?.a ? 1 : 0)) % 3 > 0;

/** A yes or no that cleaning may turn either way. */
const isFilled = (value) => (typeof value === 'string' ? value === value.trim() : !!value);

/** Builds a described validator. With `isAsync`, its callbacks answer after different delays. `calls` logs each call. */
export function build(description, { isAsync = false, calls = [] } = {}) {
  const suffix = isAsync ? 'Async' : '';
  const answer = (salt, ctx, work) => {
    calls.push(`${salt} ${ctx.path.join('.')}`);
    const wait = Array.from({ length: salt * 3 }).reduce((promise) => promise.then(), Promise.resolve());
    return isAsync ? wait.then(work) : work();
  };
  const condition = (salt) => (parent, ctx) => answer(salt, ctx, () => decide(salt, parent));

  function addStep(rule, step, v) {
    if (step.check) {
      const [name, ...args] = step.check;
      rule[name](...args);
      if (step.warns && name !== 'optional') rule.withSeverity('warning');
    } else if (step.clean) rule[step.clean](...(step.clean === 'blankAs' ? ['x'] : []));
    else if ('must' in step) {
      rule[`must${suffix}`]((value, _, ctx) =>
        answer(step.must, ctx, () => decide(step.must, value)),
      ).withErrorCode('must');
    } else if ('custom' in step) {
      rule[`custom${suffix}`]((value, ctx) =>
        answer(step.custom, ctx, () => decide(step.custom, value) || ctx.addFailure(step.on, 'Custom')),
      ).withErrorCode('custom');
    } else if ('when' in step) rule.notEmpty()[`when${suffix}`](condition(step.when), step.applyTo);
    else if ('bound' in step) rule.lessThan((parent) => parent[step.bound]);
    else if ('transform' in step) rule.transform((value) => (decide(step.transform, value) ? value : 'x'));
    else if (step.child) {
      const child = make(step.child);
      rule.setValidator(step.byFactory ? () => child : child);
    } else if (step.variants) {
      const [x, y] = step.variants.map(make);
      const ways = [
        (p) => p.on('kind', { x, 1: y }),
        (p) => p.add(Derived, x).add(Base, y),
        (p) => p.base(x).case('kind', 'x', y).otherwise('ignore'),
        (p) => p.case('kind', 'x', x).add(Base, y).otherwise(y),
      ];
      rule.setValidator(ways[step.by](polymorphic()));
    } else if (step.forEach) rule.forEach((item) => step.forEach.forEach((inner) => addStep(item, inner, v)));
    else rule.setValidator(v);
  }

  function addRule(v, rule) {
    const addAll = (rules) => () => rules.forEach((inner) => addRule(v, inner));
    if (rule.include) return v.include(make(rule.include), { except: rule.except });
    if (rule.set) return v.ruleSet(rule.set, addAll(rule.rules));
    if (rule.otherwise)
      return v[`when${suffix}`](condition(rule.block), addAll(rule.rules)).otherwise(addAll(rule.otherwise));
    const chain = rule.each ? v.ruleForEach(rule.path) : v.ruleFor(rule.path);
    if (rule.each === 'ofType') chain.ofType('kind', 'x');
    if (rule.relevantBy) chain.relevantWhen((parent) => isFilled(parent[rule.relevantBy]));
    if (rule.stop) chain.cascade('stop');
    for (const step of rule.steps) addStep(chain, step, v);
    if (rule.dependents) chain.dependentRules(addAll(rule.dependents));
  }

  const make = ({ rules, stop }) =>
    validator((v) => {
      if (stop) v.classLevelCascadeMode = 'stop';
      for (const rule of rules) addRule(v, rule);
    });
  return make(description);
}

const leaf = fc.constantFrom(
  null,
  undefined,
  '',
  'x',
  'x',
  '1',
  'a@b',
  '2025-01-01',
  0,
  1,
  7,
  1.25,
  NaN,
  true,
  new Date(0),
);

const oddLeaf = fc.oneof(
  leaf,
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(
    Symbol('s'),
    5n,
    () => {},
    Base,
    Object.create(null),
    Array(3),
    new Date(NaN),
    /x/,
    -Infinity,
  ),
  fc.constantFrom(
    new Map([[Symbol('k'), 1]]),
    new Set(['x']),
    new WeakMap(),
    Promise.resolve(),
    new Error('e'),
    Object('x'),
  ),
  fc.constantFrom(
    { toString: null, valueOf: null },
    { length: 2 },
    [[Symbol('s')]],
    JSON.parse('{"__proto__":{"a":1}}'),
  ),
);

function nested(leaves, kinds = ['x', 'x', 1, '1', 'z']) {
  return fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaves, tie('object'), fc.array(tie('value'), { maxLength: 3 })),
    object: fc
      .tuple(
        fc.record(
          {
            a: tie('value'),
            b: tie('value'),
            list: fc.array(tie('value'), { maxLength: 3 }),
            kind: fc.constantFrom(...kinds),
          },
          { requiredKeys: [] },
        ),
        fc.constantFrom(Object.prototype, Object.prototype, Base.prototype, Derived.prototype, null),
      )
      .map(([fields, prototype]) => Object.assign(Object.create(prototype), fields)),
  }));
}

/** Values of the kind that the generated validators look at. */
export const values = nested(leaf).object;

/** Values as inputs give them, with something to clean. */
export const typedValues = nested(
  fc.oneof({ weight: 4, arbitrary: fc.constantFrom(' x ', ' 1', 'on', ' ', ' 2025-01-01') }, leaf),
  [' x', 'x', ' 1', 1, 'z'],
).object;

/** Anything at all, some of it holding itself. */
export const oddValues = fc.oneof(
  nested(oddLeaf).value,
  fc.jsonValue(),
  nested(oddLeaf).object.map((object) => Object.assign(object, { b: object, list: [object] })),
);

export const ruleSets = fc.constantFrom(undefined, undefined, 's', '*');
export const properties = fc.array(fc.oneof(key, fc.constantFrom(0, 1)), { minLength: 1, maxLength: 3 });
