// Each `@ts-expect-error` stands on the line of the mistake, so an error reported anywhere else fails the test.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { AbstractValidator, defineCheck, polymorphic, validator, type RuleChain } from '../index.js';

type Person = { kind: 'person'; firstName: string };
type Vehicle = { kind: 'vehicle'; model: string };
type Step = Person | Vehicle;

interface Form {
  title: string;
  age: number | null;
  born: Date;
  terms: boolean;
  plan: 'free' | 'paid';
  address?: { zip: string };
  steps: Step[];
  prices: Record<string, number>;
  tags: Set<string>;
  files: FileList;
  parent?: Form;
}

const person = validator<Person>(() => {});
const vehicle = validator<Vehicle>(() => {});

test('a union of steps needs a validator for each kind, and the right one', () => {
  polymorphic<Step>().on('kind', {
    person,
    vehicle: validator((v) => v.ruleFor((x) => expectTypeOf(x).toEqualTypeOf<Vehicle>())),
  });
  // @ts-expect-error vehicle is missing
  polymorphic<Step>().on('kind', { person });
  polymorphic<Step>().on('kind', {
    person,
    vehicle,
    // @ts-expect-error there is no such kind
    vehicel: vehicle,
  });
  polymorphic<Step>().on('kind', {
    person,
    // @ts-expect-error a person's validator cannot check a vehicle
    vehicle: person,
  });
  polymorphic<Step>().on('kind', {
    person,
    vehicle: validator((v) =>
      // @ts-expect-error a vehicle has no first name
      v.ruleFor((x) => x.firstName),
    ),
  });
  polymorphic<{ v: 1; a: string } | { v: true; b: string }>().on('v', {
    1: validator((v) => v.ruleFor((x) => x.a).notEmpty()),
    true: (value) => validator((v) => v.ruleFor(() => expectTypeOf(value.b).toBeString())),
  });
});

test('open sets, classes, guards and factories take validators of subtypes', () => {
  polymorphic<{ kind: string }>().case('kind', 'person', person);
  // @ts-expect-error the tag is not that validator's
  polymorphic<{ kind: string }>().case('kind', 'vehicle', person);
  polymorphic<Step>().case(
    'kind',
    'person',
    validator((v) => v.ruleFor((x) => x.firstName).notEmpty()),
  );
  polymorphic<Step>().addWhen(
    (x: Step): x is Person => 'firstName' in x,
    validator((v) => v.ruleFor((x) => x.firstName).notEmpty()),
  );
  polymorphic<Error>().add(
    AggregateError,
    validator((v) => v.ruleFor((x) => expectTypeOf(x).toEqualTypeOf<AggregateError>())),
  );
  validator<Form>((v) => {
    v.ruleForEach((x) => x.steps).setValidator((step) => (step.kind === 'person' ? person : vehicle));
    // @ts-expect-error not every step is a person
    v.ruleForEach((x) => x.steps).setValidator(person);
    // @ts-expect-error no address is a person
    v.ruleFor((x) => x.address).setValidator(() => person);
  });
});

test('a wrong property does not compile', () => {
  validator<Form>((v) => {
    // @ts-expect-error misspelt
    v.ruleFor((x) => x.titel);
    // @ts-expect-error misspelt
    v.ruleFor('address.zap');
    // @ts-expect-error text is no list
    v.ruleForEach((x) => x.title);
    v.ruleFor('parent.parent.address.zip').must((zip) =>
      expectTypeOf(zip).toEqualTypeOf<string | undefined>(),
    );
    v.ruleFor('steps.0.model').maximumLength(5);
    v.ruleForEach('prices').must((price) => expectTypeOf(price).toBeNumber());
  });
});

test('only the checks that fit are offered', () => {
  validator<Form>((v) => {
    v.ruleFor((x) => x.title)
      .length(1, 5)
      .greaterThan(18)
      .lessThan(new Date())
      .integer()
      .equal((x) => x.address?.zip);
    v.ruleFor((x) => x.age).inclusiveBetween(1, (x) => x.age);
    v.ruleFor((x) => x.born).lessThan('2026-01-01');
    v.ruleFor((x) => x.files)
      .maximumCount(1)
      .forEach((file) => file.must((one) => expectTypeOf(one).toEqualTypeOf<File>()));
    v.ruleFor((x) => x.tags)
      .unique()
      .forEach((tag) => tag.maximumLength(3));
    v.ruleFor((x) => x.title)
      .transform((title) => title.length)
      .lessThan(5);
    v.ruleFor((x) => x.age)
      // @ts-expect-error a number has no length
      .length(1, 2);
    // @ts-expect-error a number is not compared with a date
    v.ruleFor((x) => x.age).lessThan(new Date());
    // @ts-expect-error a boolean has no order
    v.ruleFor((x) => x.terms).greaterThan(0);
    // @ts-expect-error a date is no list
    v.ruleFor((x) => x.born).minimumCount(1);
    // @ts-expect-error there is no such plan
    v.ruleFor((x) => x.plan).oneOf(['free', 'piad']);
    // @ts-expect-error must cannot wait
    v.ruleFor((x) => x.title).must(async () => true);
  });
});

test('filters narrow', () => {
  validator<Form>((v) => {
    v.ruleForEach((x) => x.steps)
      .ofType('kind', 'person')
      .setValidator(person);
    v.ruleForEach((x) => x.steps)
      .where((step) => step.kind === 'vehicle')
      .setValidator(vehicle);
    v.ruleForEach((x) => x.steps)
      .where((_, form) => form.terms)
      .must((step) => expectTypeOf(step).toEqualTypeOf<Step>());
  });
});

test('the context is typed, and a child cannot ask for more than its parent has', () => {
  const needsLimit = validator<Person, { limit: number }>((v) =>
    v.ruleFor((x) => x.firstName).maximumLength((_, ctx) => ctx.context.limit),
  );
  validator<Person, Date>((v) =>
    v.ruleFor((x) => x).custom((_, ctx) => expectTypeOf(ctx.context).toEqualTypeOf<Date>()),
  );
  // @ts-expect-error the limit is a number
  needsLimit.validate(null, { context: { limit: '1' } });
  validator<Person, { limit: number; more: true }>((v) => [v.include(needsLimit), v.include(person)]);
  // @ts-expect-error this one has no limit to give
  validator<Person>((v) => v.include(needsLimit));
});

test('reusable pieces fit any parent', () => {
  const slug = (rule: RuleChain<unknown, string>): unknown => rule.notEmpty().matches(/^[a-z-]+$/);
  const multipleOf = defineCheck({
    code: 'm',
    message: '',
    test: (value: number, step: number) => value % step === 0,
  });
  validator<Form, { a: 1 }>((v) => {
    v.ruleFor((x) => x.title)
      .use(slug)
      .maximumLength(9);
    v.ruleFor((x) => x.age)
      .use(multipleOf(5))
      .use(multipleOf((x) => x.title.length));
    v.ruleFor((x) => x.address?.zip).use(slug);
    v.ruleFor((x) => x.title).use((rule) => rule.equal((x) => x.plan));
    v.ruleFor((x) => x.title)
      .use(slug)
      .must((title) => expectTypeOf(title).toBeString());
    // @ts-expect-error the fragment is for text
    v.ruleFor((x) => x.age).use(slug);
    // @ts-expect-error the check is for numbers
    v.ruleFor((x) => x.title).use(multipleOf(5));
  });
});

test('a generic base class can define rules', () => {
  class Titled<T extends { title: string }> extends AbstractValidator<T> {
    constructor() {
      super();
      this.ruleFor((x) => x.title).maximumLength(5);
    }
  }
  expectTypeOf(new Titled<Form>()).toExtend<StandardSchemaV1<Form, Form>>();
});

test('a schema must be for the property', () => {
  validator<Form>((v) => {
    v.ruleFor((x) => x.address).setValidator(z.object({ zip: z.string() }));
    v.ruleFor((x) => x.title).setValidator(z.string().transform(Number));
    v.ruleFor((x) => x.age)
      .setValidator(z.number())
      .must((age) => expectTypeOf(age).toEqualTypeOf<number | null>());
    // @ts-expect-error the title is text
    v.ruleFor((x) => x.title).setValidator(z.number());
  });
});
