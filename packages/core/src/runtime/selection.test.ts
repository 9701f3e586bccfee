import { describe, expect, test, vi } from 'vitest';
import { polymorphic, validator } from '../index.js';

const names = (result) => result.errors.map((error) => error.propertyName);

describe('rule sets', () => {
  const child = validator((v) => {
    v.ruleFor('plain').notNull();
    v.ruleSet('create', () => v.ruleFor('create').notNull());
  });
  const rules = validator((v) => {
    v.ruleFor('plain').notNull();
    v.ruleFor('outside').setValidator(child);
    v.ruleSet('Create', () => v.ruleFor('inside').setValidator(child));
    v.ruleSet(['update', 'default'], () => v.ruleFor('both').notNull());
  });

  test.each([
    [undefined, 'plain outside.plain both'],
    ['default', 'plain outside.plain both'],
    ['create', 'outside.create inside.plain inside.create'],
    ['UPDATE', 'both'],
    ['create, update', 'outside.create inside.plain inside.create both'],
    [['*'], 'plain outside.plain outside.create inside.plain inside.create both'],
    ['unknown', ''],
  ])('%j', (ruleSets, expected) => {
    expect(names(rules.validate({ outside: {}, inside: {} }, { ruleSets })).join(' ')).toBe(expected);
  });

  test("a variant's own set is reached, and an unknown variant counts as a rule in no set", () => {
    const steps = validator((v) =>
      v.ruleForEach('steps').setValidator(polymorphic().on('kind', { a: child })),
    );
    expect(names(steps.validate({ steps: [{ kind: 'a' }, {}] }, { ruleSets: 'create' }))).toEqual([
      'steps[0].create',
    ]);
  });

  test('the condition of a block that has nothing to run is not asked', () => {
    const gated = validator((v) =>
      v.whenAsync(vi.fn(), () => v.ruleSet('x', () => v.ruleFor('a').notNull())),
    );
    expect(gated.validate({}).isValid).toBe(true);
  });
});

describe('properties', () => {
  const checked = [];
  const failing = (...fields) =>
    validator((v) =>
      fields.forEach((field) => v.ruleFor(field).must((_, __, ctx) => !checked.push(ctx.path.join('.')))),
    );
  const rules = validator((v) => {
    v.include(failing('title'));
    v.ruleForEach('steps').setValidator(polymorphic().on('kind', { car: failing('model', 'year') }));
  });

  test.each([
    ['steps.1.model', ['steps.1.model']],
    ['steps[1].model', ['steps.1.model']],
    ['steps[].model', ['steps.0.model', 'steps.1.model']],
    ['steps.1', ['steps.1.model', 'steps.1.year']],
    [
      ['title', 'steps.0.year'],
      ['title', 'steps.0.year'],
    ],
    ['step', []],
  ])('%j reports, and runs, only that', (properties, expected) => {
    checked.length = 0;
    const { errors } = rules.validate({ steps: [{ kind: 'car' }, { kind: 'car' }] }, { properties });
    expect(errors.map((error) => error.path.join('.'))).toEqual(expected);
    expect(checked).toEqual(expected);
  });

  test('what unique and custom report on a chosen field is found', () => {
    const reporting = validator((v) => {
      v.ruleFor('rows')
        .minimumCount(9)
        .unique((row) => row.name);
      v.ruleFor('a').custom((_, ctx) => ['a', 'b'].forEach((path) => ctx.addFailure(path, 'No')));
    });
    const value = { rows: [{ name: 'x' }, { name: 'x' }, { name: 'x' }] };
    expect(names(reporting.validate(value, { properties: ['rows.2.name', 'b'] }))).toEqual([
      'rows[2].name',
      'b',
    ]);
  });
});

describe('a long list', () => {
  const rules = validator((v) => {
    v.ruleFor('rows').minimumCount(1).unique('name');
    v.ruleForEach('rows').childRules((row) =>
      row
        .ruleFor('name')
        .notEmpty()
        .when((x, ctx) => x.isNamed && ctx.index === x.index),
    );
  });

  test('isRequired reads the one element on its path', () => {
    const read = new Set();
    const all = Array.from({ length: 1000 }, (_, index) => ({ index, isNamed: index === 500 }));
    const rows = new Proxy(all, { get: (_, key) => (key !== 'length' && read.add(key), all[key]) });
    const paths = ['rows.500.name', 'rows.7.name', 'rows.1000.name'];
    expect(paths.map((path) => rules.isRequired({ rows }, path))).toEqual([true, false, false]);
    expect([...read]).toEqual(['500', '7']);
  });

  test('chosen elements are reported once each, in the order of the list', () => {
    const rows = Array.from({ length: 20 }, (_, index) => ({ index, isNamed: true }));
    const properties = ['rows.10', 'rows["2"].name', 'rows.10.name', 'rows.x'];
    expect(names(rules.validate({ rows }, { properties }))).toEqual(['rows[2].name', 'rows[10].name']);
  });
});
