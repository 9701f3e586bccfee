import { describe, expect, test } from 'vitest';
import { found } from '../../test/failures.js';
import { polymorphic, validator } from '../index.js';

const required = (name) => validator((v) => v.ruleFor(name).notEmpty());
const byKind = () => polymorphic().on('kind', { person: required('firstName'), vehicle: required('model') });

test('mixed steps fail on exactly their own fields, and say which variant it was', () => {
  const wizard = validator((v) => v.ruleForEach((x) => x.steps).setValidator(byKind()));
  const { errors } = wizard.validate({
    steps: [
      { kind: 'person', firstName: '' },
      { kind: 'vehicle', model: '' },
    ],
  });
  expect(errors.map(({ propertyName, variant }) => [propertyName, variant])).toEqual([
    ['steps[0].firstName', 'person'],
    ['steps[1].model', 'vehicle'],
  ]);
});

test('number and boolean tags select their variants, also as the text that an input gives', () => {
  const rules = polymorphic().on('v', { 1: required('one'), false: required('no') });
  expect(
    [1, '1', false].map((v) => rules.validate({ v }).errors[0]).map((e) => [e.propertyName, e.variant]),
  ).toEqual([
    ['one', 1],
    ['one', 1],
    ['no', false],
  ]);
});

test.each(['', null, undefined, 'boat', 'constructor', '__proto__', ['person'], Symbol('person')])(
  "the tag %o fails on the discriminant, beside the base rules' failures",
  (kind) => {
    expect(found(byKind().base(required('id')).validate({ kind }))).toEqual([
      'id:notEmpty',
      'kind:unknownVariant',
    ]);
  },
);

test('a null root, and a primitive, each give one failure', () => {
  expect(found(byKind().validate(null))).toEqual([':notNull']);
  expect(found(byKind().base(required('id')).otherwise('ignore').validate('person'))).toEqual([
    ':invalidType',
  ]);
});

test('otherwise runs only when nothing matched', () => {
  const rules = byKind().otherwise(required('why'));
  expect(found(rules.validate({ kind: 'boat' }))).toEqual(['why:notEmpty']);
  expect(found(rules.validate({ kind: 'vehicle' }))).toEqual(['model:notEmpty']);
});

test('a tag can be registered after first use, and twice', () => {
  const rules = polymorphic().case('kind', 'sms', required('to'));
  expect(found(rules.validate({ kind: 'push' }))).toEqual(['kind:unknownVariant']);
  rules.case('kind', 'push', required('token')).case('kind', 'push', required('app'));
  expect(found(rules.validate({ kind: 'push' }))).toEqual(['token:notEmpty', 'app:notEmpty']);
});

describe('classes', () => {
  class Animal {}
  class Dog extends Animal {}
  class Puppy extends Dog {}

  test('subclasses match, base classes first, whatever the order of registration', () => {
    const rules = polymorphic()
      .add(Dog, required('dog'))
      .add(Animal, required('animal'))
      .base(required('base'));
    const { errors } = rules.validate(new Puppy());
    expect(errors.map((e) => [e.propertyName, e.variant])).toEqual([
      ['base', undefined],
      ['animal', 'Animal'],
      ['dog', 'Dog'],
    ]);
  });

  test('an instance that lost its prototype fails on the object', () => {
    const rules = validator((v) =>
      v.ruleFor('pet').setInheritanceValidator((p) => p.add(Dog, required('dog'))),
    );
    expect(found(rules.validate(structuredClone({ pet: new Dog() })))).toEqual(['pet:unknownVariant']);
    expect(found(rules.validate({ pet: null }))).toEqual([]);
  });
});

test('every guard that holds runs, also on primitives', () => {
  const isText = (value) => typeof value === 'string';
  const rules = polymorphic()
    .addWhen(
      isText,
      validator((v) => v.ruleFor((x) => x).minimumLength(2)),
    )
    .addWhen((value) => value.a !== undefined, required('a'))
    .addWhen((value) => value.b !== undefined, required('b'));
  expect(rules.validate('x').errors).toMatchObject([{ errorCode: 'minimumLength', variant: 'isText' }]);
  expect(found(rules.validate({ a: '', b: '' }))).toEqual(['a:notEmpty', 'b:notEmpty']);
  expect(found(rules.validate({}))).toEqual([':unknownVariant']);
});

test('inside another, the innermost variant is reported, and a plain child keeps the nearest', () => {
  const inner = polymorphic().on('by', {
    sms: validator((v) => v.ruleFor('to').setValidator(required('number'))),
  });
  const rules = polymorphic().on('kind', { notice: inner });
  expect(rules.validate({ kind: 'notice', by: 'sms', to: {} }).errors).toMatchObject([
    { propertyName: 'to.number', variant: 'sms' },
  ]);
  expect(rules.validate({ kind: 'notice' }).errors).toMatchObject([
    { propertyName: 'by', variant: 'notice' },
  ]);
});

test("a variant's factory gets the value and the object that holds it", () => {
  const rules = validator((v) =>
    v
      .ruleForEach('steps')
      .setValidator(
        polymorphic().on('kind', { a: (step, parent, ctx) => required(step.x + parent.y + ctx.index) }),
      ),
  );
  expect(found(rules.validate({ y: 'Y', steps: [{ kind: 'a', x: 'X' }] }))).toEqual([
    'steps[0].XY0:notEmpty',
  ]);
});

test('a bundle holds two products, which may be bundles', () => {
  const product = polymorphic()
    .base(required('name'))
    .on('kind', {
      single: required('sku'),
      bundle: validator((v) =>
        ['first', 'second'].forEach((part) =>
          v
            .ruleFor(part)
            .notNull()
            .setValidator(() => product),
        ),
      ),
    });
  const single = (sku) => ({ kind: 'single', name: 'n', sku });
  const value = {
    kind: 'bundle',
    name: 'n',
    first: single('a'),
    second: { kind: 'bundle', name: '', first: single('') },
  };
  expect(found(product.validate(value))).toEqual([
    'second.name:notEmpty',
    'second.first.sku:notEmpty',
    'second.second:notNull',
  ]);
});
