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
