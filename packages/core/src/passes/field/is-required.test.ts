import { expect, test, vi } from 'vitest';
import { validator } from '../../index.js';

test('what is wrong with a field now does not make it required', () => {
  const rules = validator((v) => {
    v.ruleFor('n').asNumber().greaterThan(0);
    v.ruleForEach('list').notNull();
  });
  expect(['n', 'list'].map((path) => rules.isRequired({ n: 'x', list: 'x' }, path))).toEqual([false, false]);
});

test('a failure inside a list does not hide that the list is required', () => {
  const rules = validator((v) => {
    v.classLevelCascadeMode = 'stop';
    v.ruleFor('list.0').notEmpty();
    v.ruleFor('list').notNull();
  });
  expect(rules.isRequired({ list: ['a'] }, 'list')).toBe(true);
});

test('no message is worded, and no condition of another field is asked', () => {
  const unused = vi.fn();
  const rules = validator((v) => {
    v.when(unused, () => v.ruleFor('other').notNull());
    v.ruleFor('a').minimumCount(1).when(unused);
    v.ruleFor('a.b').notNull().withMessage(unused).withState(unused);
  });
  expect(rules.isRequired({ a: {} }, 'a.b')).toBe(true);
  expect(unused).not.toHaveBeenCalled();
});

test('a condition can tell an object by its identity, as in a run', () => {
  const PRO = { name: 'pro' };
  const rules = validator((v) => {
    v.ruleFor('a')
      .trim()
      .notEmpty()
      .when((x) => x.plan === PRO);
    v.ruleFor('b').relevantWhen((x) => x.plans.includes(PRO));
    v.ruleForEach('rows').childRules((row) =>
      row
        .ruleFor('c')
        .notEmpty()
        .when((x, ctx) => ctx.root.rows.indexOf(x) === 1),
    );
  });
  const values = { plan: PRO, plans: [PRO], rows: [{}, {}] };
  expect(['a', 'rows.0.c', 'rows.1.c'].map((path) => rules.isRequired(values, path))).toEqual([
    true,
    false,
    true,
  ]);
  expect(rules.isRelevant(values, 'b')).toBe(true);
});

test('a condition gets a plain, cleaned object', () => {
  const rules = validator((v) => {
    v.ruleFor('age').asNumber();
    v.ruleFor('guardian')
      .notEmpty()
      .when((x) => structuredClone(x).age === 7);
  });
  expect(['7', '8'].map((age) => rules.isRequired({ age }, 'guardian'))).toEqual([true, false]);
});
