import { type } from 'arktype';
import * as valibot from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { found } from '../../test/failures.js';
import { compile } from '../compile/index.js';
import { AsyncValidatorInvokedSynchronouslyError, polymorphic, shaped, validator } from '../index.js';

const schemas = {
  zod: z.object({
    name: z.string(),
    age: z.string().transform(Number),
    tags: z.array(z.string()),
    note: z.string().optional(),
  }),
  valibot: valibot.object({
    name: valibot.string(),
    age: valibot.pipe(valibot.string(), valibot.transform(Number)),
    tags: valibot.array(valibot.string()),
    note: valibot.optional(valibot.string()),
  }),
  ArkType: type({
    '+': 'delete',
    name: 'string',
    age: 'string.numeric.parse',
    tags: 'string[]',
    'note?': 'string',
  }),
};

const good = Object.freeze({ name: ' Ann ', age: '21', tags: ['a'], isAdmin: true });
const output = { name: 'Ann', age: 21, tags: ['a'] };

describe.each(Object.entries(schemas))('with %s', (_, schema) => {
  const person = shaped(schema, (v) => {
    v.ruleFor('name').trim().notEmpty();
    v.ruleFor('age').must((age) => age.toFixed() >= 18);
    v.ruleFor('tags').must((tags) => tags.length < 3);
    v.ruleSet('strict', () => v.ruleFor('note').notEmpty());
  });

  describe.each([
    ['the engine', (rules) => rules],
    ['compiled code', compile],
  ])('in %s', (_, prepare) => {
    const root = prepare(person);

    test('rules run on the output, which is cleaned and handed on', async () => {
      const results = [root.validate(good), await root.validateAsync(good), root['~standard'].validate(good)];
      expect(results.map((result) => result.value)).toEqual([output, output, output]);
      expect(found(root.validate({ ...good, name: ' ', age: '9' }))).toEqual(['name:notEmpty', 'age:must']);
    });

    test('a wrong shape fails at its paths, whatever the rule sets, and no rule runs', () => {
      const bad = { name: { $ne: null }, age: '9', tags: [1] };
      for (const ruleSets of [undefined, 'strict']) {
        expect(found(root.validate(bad, { ruleSets }))).toEqual(['name:schema', 'tags[0]:schema']);
      }
      expect(found(root.validate({ name: '', age: '9' }))).toEqual(['tags:schema']);
      expect(found(root.validate({ name: '', age: '9' }, { properties: 'age' }))).toEqual([]);
      expect([null, 'text'].map((value) => found(root.validate(value)))).toEqual([[':schema'], [':schema']]);
    });

    test("as a child, its output is in the parent's value before the parent's rules run", () => {
      const team = prepare(
        validator((v) => {
          v.ruleFor('people').must((people) => people[0].age === 21);
          v.ruleForEach('people').setValidator(person);
          v.ruleFor('coach')
            .setValidator(() => person)
            .when((x) => x.hasCoach);
        }),
      );
      const { errors, value } = team.validate({ people: [good], coach: {} });
      expect([errors, value]).toEqual([[], { people: [output], coach: {} }]);
      expect(
        found(
          team.validate({
            people: [good, { ...good, name: 1 }],
            hasCoach: true,
            coach: { ...good, age: '9' },
          }),
        ),
      ).toEqual(['people[1].name:schema', 'coach.age:must']);
    });

    test('a field is required if the schema or a rule says so', () => {
      expect(['name', 'tags', 'note'].map((path) => root.isRequired(good, path))).toEqual([
        true,
        true,
        false,
      ]);
      expect(root.isRequired(good, 'note', { ruleSets: 'strict' })).toBe(true);
      expect(root.isRequired({}, 'name')).toBe(true);
    });
  });
});

test('describe lists the schema and the rules', () => {
  const rules = shaped(schemas.zod, (v) => v.ruleFor('name').notEmpty());
  expect(rules.describe().map((one) => `${one.propertyName}:${one.errorCode}`)).toEqual([
    ':schema',
    'name:notEmpty',
  ]);
});

test('a variant can be shaped', () => {
  const count = shaped(z.object({ kind: z.literal('count'), n: z.coerce.number() }));
  const variants = polymorphic().on('kind', { count });
  expect(variants.validate({ kind: 'count', n: '1', extra: 1 }).value).toEqual({ kind: 'count', n: 1 });
  expect(variants.validate({ kind: 'count', n: 'x' }).errors).toMatchObject([
    { path: ['n'], variant: 'count', attemptedValue: 'x' },
  ]);
});

test('after a transform, the schema still guards the rules', () => {
  const inner = shaped(z.object({ a: z.string() }), (v) => v.ruleFor('a').must((a) => a.startsWith('x')));
  const rules = validator((v) =>
    v
      .ruleFor('json')
      .transform((text) => JSON.parse(text))
      .setValidator(inner),
  );
  expect(['{}', '{"a":"y"}'].map((json) => found(rules.validate({ json })))).toEqual([
    ['json.a:schema'],
    ['json.a:must'],
  ]);
});

test('what is no schema throws where it is defined', () => {
  expect(() => shaped({})).toThrow('takes a Standard Schema');
});

describe('an async schema', () => {
  const lookUp = vi.fn(async (name) => name !== 'taken');
  const schema = valibot.objectAsync({
    name: valibot.pipeAsync(valibot.string(), valibot.toLowerCase(), valibot.checkAsync(lookUp)),
  });
  const user = shaped(schema, (v) => v.ruleFor('name').trim().minimumLength(2));

  test('is waited for, and asked once for each value', async () => {
    const team = shaped(
      z.object({ users: z.array(z.any()) }).refine(async () => true),
      (v) => v.ruleForEach('users').setValidator(() => shaped(user)),
    );
    lookUp.mockClear();
    const users = [' ANN', 'Taken', 'B'].map((name) => ({ name }));
    expect(found(await team.validateAsync({ users }))).toEqual([
      'users[1].name:schema',
      'users[2].name:schema',
    ]);
    expect(lookUp).toHaveBeenCalledTimes(3);
    expect(await compile(user)['~standard'].validate(users[0])).toEqual({ value: { name: 'ann' } });
  });

  test('makes validate throw, and is not asked by isRequired', () => {
    expect(() => user.validate({ name: 'a' })).toThrow(AsyncValidatorInvokedSynchronouslyError);
    lookUp.mockClear();
    expect([user.isRequired({ name: 'a' }, 'name'), lookUp.mock.calls]).toEqual([false, []]);
  });

  test('passes on its exception', async () => {
    lookUp.mockRejectedValueOnce(new Error('Offline'));
    await expect(user.validateAsync({ name: 'a' })).rejects.toThrow('Offline');
  });
});

describe.each([
  ['at once', (result) => result],
  ['later', async (result) => result],
])('a schema that fails with no issue, %s,', (_, answer) => {
  const silent = { '~standard': { version: 1, vendor: 'test', validate: () => answer({ issues: [] }) } };

  test.each([
    ['a shape', () => shaped(silent), ':schema'],
    ["a child's shape", () => validator((v) => v.ruleFor('a').setValidator(shaped(silent))), 'a:schema'],
    ['a child', () => validator((v) => v.ruleFor('a').setValidator(silent)), 'a:schema'],
    ["a factory's pick", () => validator((v) => v.ruleFor('a').setValidator(() => silent)), 'a:schema'],
    ['a variant', () => polymorphic().otherwise(silent), ':schema'],
  ])('is a failure as %s', async (_, define, wanted) => {
    for (const rules of [define(), compile(define())]) {
      const result = await rules.validateAsync({ a: {} });
      expect(found(result)).toEqual([wanted]);
      expect(result.toString()).toMatch(/ is not valid\.$/);
    }
  });
});
