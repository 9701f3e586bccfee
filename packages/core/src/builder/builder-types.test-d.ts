// Each `@ts-expect-error` stands on the line of the mistake, so an error reported anywhere else fails the test.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { DateValue } from '@internationalized/date';
import { type } from 'arktype';
import type Big from 'big.js';
import type { BigNumber } from 'bignumber.js';
import type { Dayjs } from 'dayjs';
import type { Decimal } from 'decimal.js';
import type { DateTime } from 'luxon';
import type { Moment } from 'moment';
import type { Temporal } from 'temporal-polyfill';
import * as valibot from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { compile } from '../compile/index.js';
import {
  AbstractValidator,
  defineCheck,
  fileType,
  maximumFileSize,
  polymorphic,
  shaped,
  validator,
  type MessageKey,
  type ResultWithValue,
  type RuleChain,
  type ValidationResult,
  type Validator,
} from '../index.js';
import { localDate, localNumber } from '../readers/index.js';
import { testValidate } from '../testing/index.js';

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

test('callbacks get no null once the chain has dealt with it', () => {
  const isNumber = (age: number): boolean => age > 0;
  validator<Form>((v) => {
    const age = () => v.ruleFor((x) => x.age);
    age()
      .optional()
      .lessThan(5)
      .must((value) => value > 0)
      .withMessage((value) => value.toFixed());
    age()
      .optional()
      .notEqual(null)
      .transform((value) => value.toFixed())
      .length(1);
    age()
      .cascade('stop')
      .notNull()
      .integer()
      .must((value) => value > 0);
    age()
      .notEmpty()
      .withMessage('Needed')
      .cascade('stop')
      .custom((value) => value.toFixed());
    v.ruleForEach((x) => [x.address])
      .optional()
      .where(() => true)
      .must((address) => !address.zip);
    age()
      .optional()
      .must((value) => expectTypeOf(value).toEqualTypeOf<number>());
    // @ts-expect-error the chain goes on after notNull
    age().notNull().must(isNumber);
    // @ts-expect-error nothing refuses null
    age().cascade('stop').must(isNumber);
    const sometimes = age()
      .cascade('stop')
      .notNull()
      .when((x) => x.terms);
    // @ts-expect-error notNull may not have run
    sometimes.must((value) => value > 0);
  });
  const fragment = (rule: RuleChain<unknown, string | null>): RuleChain<unknown, string | null> =>
    rule.optional().notEmpty();
  validator<Form>((v) =>
    v
      .ruleFor((x) => x.title)
      .optional()
      .use(fragment)
      .length(1),
  );
});

test("libraries' dates and decimals are dates and numbers", () => {
  interface Booking {
    from: Dayjs | null;
    to: DateTime;
    paid: Moment;
    day: Temporal.PlainDate;
    picked: DateValue;
    born: Date;
    text: string;
    price: Decimal;
    fee: Big;
    tax: BigNumber;
    count: number;
  }
  validator<Booking>((v) => {
    v.ruleFor((x) => x.to)
      .greaterThan((x) => x.from)
      .lessThan(new Date())
      .notEqual((x) => x.paid);
    v.ruleFor((x) => x.from)
      .inclusiveBetween(
        (x) => x.day,
        (x) => x.picked,
      )
      .equal('2026-03-01');
    v.ruleFor((x) => x.paid).lessThan('2026-03-01');
    v.ruleFor((x) => x.day).lessThan((x) => x.born);
    v.ruleFor((x) => x.picked).lessThan((x) => x.to);
    v.ruleFor((x) => x.born)
      .lessThan((x) => x.from)
      .equal((x) => x.day);
    v.ruleFor((x) => x.text)
      .lessThan((x) => x.from)
      .greaterThan((x) => x.fee);
    v.ruleFor((x) => x.price)
      .greaterThan(0)
      .lessThan((x) => x.fee)
      .precisionScale(5, 2)
      .notEqual(1);
    v.ruleFor((x) => x.count).lessThan((x) => x.tax);
    expectTypeOf(v.ruleFor((x) => x.price)).not.toHaveProperty('forEach');
    // @ts-expect-error a date is not compared with a number
    v.ruleFor((x) => x.to).lessThan(5);
    // @ts-expect-error a decimal is not compared with a date
    v.ruleFor((x) => x.tax).lessThan((x) => x.from);
    // @ts-expect-error a date is no list
    v.ruleFor((x) => x.from).minimumCount(1);
    // @ts-expect-error a decimal is no list
    v.ruleFor((x) => x.fee).unique();
  });
});

test('a cleaning step is offered where its result fits the field', () => {
  const rules = validator<Form>((v) => {
    v.ruleFor((x) => x.address?.zip)
      .trim()
      .clean((zip) => zip.toUpperCase());
    v.ruleFor((x) => x.age)
      .asNumber(localNumber)
      .integer();
    v.ruleFor((x) => x.born).asDate(localDate('de'));
    v.ruleFor((x) => x.terms)
      .asBoolean()
      .checked();
    v.ruleFor((x) => x.steps)
      .asList()
      .minimumCount(1);
    v.ruleFor((x) => x.files)
      .use(maximumFileSize(5))
      .use(fileType((x) => x.title));
    v.ruleForEach((x) => x.files).use(fileType('.pdf'));
    // @ts-expect-error the title is to be text
    v.ruleFor((x) => x.title).asNumber();
    // @ts-expect-error a date reader gives no number
    v.ruleFor((x) => x.age).asNumber(localDate);
    // @ts-expect-error cleaning keeps the type
    v.ruleFor((x) => x.title).clean(Number);
    // @ts-expect-error text is no box
    v.ruleFor((x) => x.title).checked();
    // @ts-expect-error text is no file
    v.ruleFor((x) => x.title).use(maximumFileSize(5));
  });
  expectTypeOf(rules.validate(null).value).toEqualTypeOf<Form>();
});

test('shaped takes its input and output from the schema', () => {
  const rules = shaped(z.object({ age: z.string().transform(Number) }), (v) => {
    v.ruleFor((x) => x.age).must((age) => expectTypeOf(age).toBeNumber());
  });
  expectTypeOf(compile(rules)).toEqualTypeOf<Validator<{ age: string }, unknown, { age: number }>>();
  expectTypeOf(testValidate(rules, { age: '1' }).value).toEqualTypeOf<{ age: number }>();
  expectTypeOf(rules).toExtend<StandardSchemaV1<{ age: string }, { age: number }>>();
  expectTypeOf(shaped(type({ a: 'string.numeric.parse' })).validate(null).value).toEqualTypeOf<{
    a: number;
  }>();
  expectTypeOf(shaped(valibot.object({ a: valibot.date() })).validate(null).value).toEqualTypeOf<{
    a: Date;
  }>();
  validator<{ child: { age: string } }>((v) => v.ruleFor((x) => x.child).setValidator(rules));
});

test('an override may return a plain result', () => {
  class Logged extends AbstractValidator<Form> {
    override validate(value: Form): ValidationResult {
      return super.validate(value);
    }
    override validateAsync(value: Form): Promise<ValidationResult> {
      return super.validateAsync(value);
    }
  }
  const logged: Validator<Form> = new Logged();
  expectTypeOf(logged.validate(null).value).toEqualTypeOf<Form>();
});

test('a result or a full catalogue that an app builds needs no member that came with cleaning', () => {
  const result = { isValid: true, errors: [], warnings: [], toString: () => '', toDictionary: () => ({}) };
  expectTypeOf(result).toExtend<ValidationResult>();
  const own = validator<Form>(() => {}).validate(null);
  expectTypeOf(own).toEqualTypeOf<ResultWithValue<Form>>();
  expectTypeOf(own).toExtend<ValidationResult>();
  expectTypeOf<
    Extract<MessageKey, 'notEmpty' | 'notEmpty.list' | 'checked' | 'numberLike' | 'fileType'>
  >().toEqualTypeOf<'notEmpty'>();
});
