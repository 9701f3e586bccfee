import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { found, runChain } from '../../test/failures.js';
import {
  AbstractValidator,
  configure,
  polymorphic,
  toProblemDetails,
  ValidationError,
  validator,
} from '../index.js';

const named = validator((v) => v.ruleFor((x) => x.name).notEmpty());

test('a failure is plain data', () => {
  const rules = validator((v) =>
    v
      .ruleForEach((x) => x.steps)
      .childRules((step) =>
        step
          .ruleFor('model')
          .minimumLength(2)
          .withState((model) => ({ model })),
      ),
  );
  expect(rules.validate({ steps: [{ model: 'ok' }, { model: 'x' }] }).errors).toStrictEqual([
    {
      path: ['steps', 1, 'model'],
      propertyName: 'steps[1].model',
      errorMessage: 'Model must be at least 2 characters long.',
      errorCode: 'minimumLength',
      attemptedValue: 'x',
      severity: 'error',
      params: { MinLength: 2, TotalLength: 1 },
      customState: { model: 'x' },
      variant: undefined,
    },
  ]);
});

test('the class and the inline form are one thing', () => {
  class Named extends AbstractValidator {
    constructor() {
      super();
      this.ruleFor((x) => x.name).notEmpty();
    }
  }
  expect(new Named().validate({})).toEqual(named.validate({}));
});

test('a result joins and groups its errors, whatever the fields are called', () => {
  const rules = validator((v) => {
    v.ruleFor('constructor').notNull().withMessage('A').notEmpty().withMessage('B');
    v.ruleFor('__proto__').notNull().withMessage('C');
  });
  const result = rules.validate({});
  expect([result.toString(), result.toString('; ')]).toEqual(['A\nB\nC', 'A; B; C']);
  expect(JSON.stringify(result.toDictionary())).toBe('{"constructor":["A","B"],"__proto__":["C"]}');
});

test('warnings and infos leave a result valid, stop no cascade and block no dependent rule', () => {
  const rules = validator((v) => {
    v.classLevelCascadeMode = v.ruleLevelCascadeMode = 'stop';
    v.ruleFor('a')
      .notNull()
      .withSeverity('warning')
      .notEmpty()
      .withSeverity(() => 'info')
      .dependentRules(() => {
        v.ruleFor('b').notNull().withSeverity('info');
      });
    v.ruleFor('c').notNull().withSeverity('warning');
  });
  const result = rules.validate({});
  expect(result).toMatchObject({ isValid: true, errors: [] });
  expect(result.warnings.map((one) => `${one.propertyName} ${one.severity}`)).toEqual([
    'a warning',
    'a info',
    'b info',
    'c warning',
  ]);
  expect(() => rules.validateAndThrow({})).not.toThrow();
});

test('the throwing forms carry the errors', async () => {
  const { errors } = named.validate({});
  expect(() => named.validateAndThrow({})).toThrow(new ValidationError(errors));
  await expect(named.validateAndThrowAsync({})).rejects.toMatchObject({
    name: 'ValidationError',
    message: 'name: Name is required.',
    errors,
  });
  await expect(named.validateAndThrowAsync({ name: 'a' })).resolves.toBeUndefined();
});

test('a missing parent reads as undefined, and a primitive one is the wrong type', () => {
  const rules = validator((v) =>
    v
      .ruleFor((x) => x.address.zip)
      .maximumLength(5)
      .notEmpty(),
  );
  expect(found(rules.validate({ address: null }))).toEqual(['address.zip:notEmpty']);
  expect(found(rules.validate({ address: 'x' }))).toEqual(['address.zip:invalidType']);
});

test('callbacks get the value, the parent and the context', () => {
  const seen = [];
  const note = (...args) => {
    const { root, context, path, index, signal } = args.pop();
    return seen.push([...args, { root, context, path, index, aborted: signal.aborted }]);
  };
  const row = { a: 1 };
  const root = { rows: [null, row] };
  validator((v) =>
    v.ruleForEach('rows').childRules((w) => w.ruleFor('a').must(note).when(note).custom(note)),
  ).validate(root, { context: 'C' });
  const ctx = { root, context: 'C', path: ['rows', 1, 'a'], index: 1, aborted: false };
  expect(seen).toEqual([
    [row, ctx],
    [1, row, ctx],
    [1, ctx],
  ]);
});

const boom = { thrown: true };
const explode = () => {
  throw boom;
};

test.each([
  ['must', (rule) => rule.must(explode)],
  ['custom', (rule) => rule.custom(explode)],
  ['when', (rule) => rule.notNull().when(explode)],
  ['a bound', (rule) => rule.lessThan(explode)],
  ['transform', (rule) => rule.transform(explode).notNull()],
  ['withMessage', (rule) => rule.null().withMessage(explode)],
  ['a factory', (rule) => rule.setValidator(explode)],
  ['mustAsync', (rule) => rule.mustAsync(async () => explode())],
  ['whenAsync', (rule) => rule.notNull().whenAsync(async () => explode())],
])('an exception in %s reaches the caller unchanged', async (_, chain) => {
  await expect(validator((v) => chain(v.ruleFor('a'))).validateAsync({ a: 1 })).rejects.toBe(boom);
});

test('mistakes in a definition throw at once', () => {
  expect(() => runChain((rule) => rule.withMessage('x'), 1)).toThrow('withMessage() must follow a check.');
  expect(() => runChain((rule) => rule.setValidator({}), null)).toThrow(/Expected a validator/);
});

describe('Standard Schema', () => {
  test('answers at once for sync rules, with the value as given', () => {
    const value = { name: 'a', extra: 1 };
    expect(named['~standard'].validate(value).value).toBe(value);
    expect(named['~standard'].validate({})).toEqual({
      issues: [{ message: 'Name is required.', path: ['name'] }],
    });
    expect(named['~standard'].validate('text').issues).toHaveLength(1);
  });

  test('answers with a promise for async rules, and takes options', async () => {
    const rules = validator((v) => v.ruleFor('a').mustAsync(async (a, _, ctx) => a === ctx.context));
    await expect(rules['~standard'].validate({ a: 1 }, { libraryOptions: { context: 1 } })).resolves.toEqual({
      value: { a: 1 },
    });
  });

  test('a zod schema can be a child, sync or async', async () => {
    const withChild = (schema) => validator((v) => v.ruleForEach('rows').setValidator(schema));
    const value = { rows: [null, { n: 'x' }] };
    expect(withChild(z.object({ n: z.number('{PropertyName}') })).validate(value).errors).toMatchObject([
      { propertyName: 'rows[1].n', errorCode: 'schema', errorMessage: '{PropertyName}', attemptedValue: 'x' },
    ]);
    const slow = withChild(z.unknown().refine(async () => false));
    expect(() => slow.validate(value)).toThrow(/rows\[1\] is async/);
    expect(found(await slow.validateAsync(value))).toEqual(['rows[1]:schema']);
  });
});

test('problem details come from a result, an error or Standard Schema issues', () => {
  const rules = validator((v) => {
    v.ruleForEach('steps').setValidator(named);
    v.ruleFor((x) => x)
      .must(() => false)
      .withMessage('Whole.');
  });
  const value = { steps: [{}] };
  const body = {
    type: 'https://tools.ietf.org/html/rfc9110#section-15.5.1',
    title: 'The request has invalid values.',
    status: 400,
    errors: { 'steps[0].name': ['Name is required.'], '': ['Whole.'] },
  };
  expect(toProblemDetails(rules.validate(value))).toEqual(body);
  expect(toProblemDetails(new ValidationError(rules.validate(value).errors))).toEqual(body);
  expect(toProblemDetails(rules['~standard'].validate(value), { status: 422 })).toEqual({
    ...body,
    type: 'https://tools.ietf.org/html/rfc4918#section-11.2',
    status: 422,
  });
});

describe('introspection', () => {
  const never = vi.fn();
  const rules = validator((v) => {
    v.ruleFor('title').notEmpty().length(1, 5).withErrorCode('size').mustAsync(never);
    v.ruleFor('nick').optional().notEmpty();
    v.ruleFor('advised').notEmpty().withSeverity('warning');
    v.ruleFor('vat')
      .notEmpty()
      .when((x) => x.business);
    v.ruleSet('publish', () => v.ruleFor('terms').equal(true));
    v.ruleForEach('steps').setValidator(
      polymorphic().on('kind', { a: named, b: validator((w) => w.ruleFor('name').lessThan((x) => x.max)) }),
    );
  });

  test('describe lists checks with their parameters', () => {
    const lines = rules
      .describe()
      .map((one) => [
        one.propertyName,
        one.errorCode,
        one.params,
        ...one.ruleSets,
        one.conditional,
        one.variant,
      ]);
    expect(lines).toEqual([
      ['title', 'notEmpty', {}, 'default', false, undefined],
      ['title', 'size', { MinLength: 1, MaxLength: 5 }, 'default', false, undefined],
      ['title', 'mustAsync', {}, 'default', false, undefined],
      ['nick', 'notEmpty', {}, 'default', true, undefined],
      ['advised', 'notEmpty', {}, 'default', false, undefined],
      ['vat', 'notEmpty', {}, 'default', true, undefined],
      ['terms', 'equal', { ComparisonValue: true }, 'publish', false, undefined],
      ['steps[].name', 'notEmpty', {}, 'default', false, 'a'],
      ['steps[].name', 'lessThan', {}, 'default', false, 'b'],
    ]);
  });

  test('describe ends on a validator that holds itself', () => {
    const tree = validator((v) => v.ruleForEach('children').setValidator(v));
    expect(tree.describe()).toMatchObject([{ propertyName: 'children[]', errorCode: 'setValidator' }]);
  });

  test('isRequired answers for these values, filled in or not', () => {
    const value = { title: 'a', nick: 'n', business: true, steps: [{ kind: 'a', name: 'x' }, { kind: 'b' }] };
    const paths = [
      'title',
      'nick',
      'advised',
      'vat',
      'terms',
      'steps',
      'steps.0.name',
      'steps[1].name',
      'steps.1.kind',
      'nothing',
    ];
    expect(paths.filter((path) => rules.isRequired(value, path))).toEqual([
      'title',
      'vat',
      'steps.0.name',
      'steps.1.kind',
    ]);
    expect(rules.isRequired({ business: false }, 'vat')).toBe(false);
    expect(rules.isRequired(value, 'terms', { ruleSets: 'publish' })).toBe(true);
    expect(never).not.toHaveBeenCalled();
  });
});

describe('configure', () => {
  const defaults = configure({});
  afterEach(() => void configure(defaults));

  test('sets cascade modes for validators that exist already', () => {
    const rules = validator((v) => ['a', 'b'].forEach((name) => v.ruleFor(name).notNull().notEmpty()));
    configure({ ruleLevelCascadeMode: 'stop' });
    expect(found(rules.validate({}))).toEqual(['a:notNull', 'b:notNull']);
    configure({ classLevelCascadeMode: 'stop' });
    expect(found(rules.validate({}))).toEqual(['a:notNull']);
  });

  test('sets the locale and the limits', () => {
    configure({
      locale: { tag: 'de', messages: { tooLarge: 'Höchstens {MaxCount}' } },
      maxItems: 2,
      maxDepth: 1,
    });
    expect(runChain((rule) => rule.forEach((item) => item.notNull()), [1, 2, 3]).toString()).toBe(
      'Höchstens 2',
    );
    const chain = validator((v) => v.ruleFor('next').setValidator(v));
    expect(found(chain.validate({ next: { next: {} } }))).toEqual(['next.next:tooDeep']);
  });

  test.each([
    { concurrency: 0 },
    { maxDepth: NaN },
    { locale: 'de' },
    { ruleLevelCascadeMode: 'Stop' },
    { unknown: 1 },
  ])('refuses %o', (changes) => {
    expect(() => configure(changes)).toThrow(/cannot use this/);
    expect(configure({})).toEqual(defaults);
  });
});

test('dependentRules inside forEach run once the whole list has passed', () => {
  const rules = validator((v) =>
    v.ruleFor('tags').forEach((tag) => tag.notEmpty().dependentRules(() => v.ruleFor('title').notEmpty())),
  );
  const names = (tags) => rules.validate({ tags }).errors.map(({ propertyName }) => propertyName);
  expect([names(['a', '']), names(['a', 'b'])]).toEqual([['tags[1]'], ['title']]);
});
