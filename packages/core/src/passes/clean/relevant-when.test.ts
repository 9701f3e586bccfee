import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { engines } from '../../../test/engines.js';
import { found } from '../../../test/failures.js';
import { deepFreeze } from '../../../test/properties/outline.js';
import { polymorphic, shaped, validator } from '../../index.js';

const police = validator((v) => {
  v.ruleFor('number').asNumber().notEmpty();
  v.ruleSet('strict', () => v.ruleFor('officer').notEmpty());
});

describe.each(engines)('relevantWhen in %s', (_, prepare) => {
  const define = (rules) => prepare(validator(rules));
  const claim = define((v) => {
    v.ruleFor('police')
      .relevantWhen((x) => x.called)
      .notNull()
      .setValidator(police);
    v.ruleFor('called').asBoolean();
  });

  test('leaves the field out of the checks and the output, however it is run', async () => {
    const input = deepFreeze({ called: 'false', police: { number: 'two' } });
    const results = [
      claim.validate(input),
      await claim.validateAsync(input),
      claim.validate(input, { ruleSets: '*' }),
      claim.validate(input, { ruleSets: 'strict' }),
      claim.validate(input, { properties: 'police.number' }),
    ];
    for (const result of results)
      expect([found(result), result.value]).toStrictEqual([[], { called: false }]);
    expect(claim['~standard'].validate(input)).toStrictEqual({ value: { called: false } });
  });

  test('cleans and checks the field while the condition is true', () => {
    expect(found(claim.validate({ called: 'on', police: { number: 'two' } }))).toEqual([
      'police.number:notANumber',
    ]);
    expect(found(claim.validate({ called: 'on' }))).toEqual(['police:notNull']);
    expect(claim.validate({ called: 'on', police: { number: '2' } }).value.police).toEqual({ number: 2 });
  });

  test('decides isRelevant and isRequired, for the field and all under it', () => {
    const ask = (called) =>
      ['called', 'police', 'police.number'].map((path) => [
        claim.isRelevant({ called, police: {} }, path),
        claim.isRequired({ called, police: {} }, path),
      ]);
    expect(ask('on')).toEqual([
      [true, false],
      [true, true],
      [true, true],
    ]);
    expect(ask('false')).toEqual([
      [true, false],
      [false, false],
      [false, false],
    ]);
  });

  test('makes the field missing for every other rule, and silences the other chains on it', () => {
    const sees = vi.fn(() => true);
    const rules = define((v) => {
      v.ruleFor('b').must((_, x) => sees('a' in x));
      v.ruleFor('a').notNull();
      v.ruleFor('a.deep').notNull();
      v.ruleFor('b').custom((_, ctx) => ctx.addFailure('a.deep', 'No.'));
      v.ruleFor('a').relevantWhen(() => false);
    });
    expect(found(rules.validate({ a: { deep: 1 }, b: 1 }))).toEqual([]);
    expect(sees.mock.calls).toEqual([[false]]);
  });

  test("calls none of the app's code on the field", () => {
    const unused = vi.fn();
    const rules = define((v) => {
      v.ruleFor('a').clean(unused).setValidator(unused);
      v.ruleForEach('a').where(unused).trim();
      v.ruleFor('a.b').relevantWhen(unused);
      v.ruleFor('a')
        .relevantWhen(() => false)
        .mustAsync(unused);
    });
    expect(rules.validate({ a: ['x'] }).value).toStrictEqual({});
    expect(rules.isRequired({ a: ['x'] }, 'a.0')).toBe(false);
    expect(unused).not.toHaveBeenCalled();
  });

  test('asks in the order declared, so that one condition may rest on an earlier one', () => {
    const rules = define((v) => {
      v.ruleFor('b').relevantWhen((x) => x.a);
      v.ruleFor('c').relevantWhen((x) => x.b);
    });
    const input = { a: false, b: true, c: 'x' };
    expect(rules.validate(input).value).toStrictEqual({ a: false });
    expect(rules.isRelevant(input, 'c')).toBe(false);
  });

  test('counts inside a rule set that is off and a block that does not apply', () => {
    const rules = define((v) => {
      v.ruleSet('other', () => v.ruleFor('a').relevantWhen(() => false));
      v.when(
        () => false,
        () => v.ruleFor('b').relevantWhen(() => false),
      );
    });
    expect(rules.validate({ a: 1, b: 2, c: 3 }).value).toStrictEqual({ c: 3 });
  });

  test('works in the rows of a list, in a variant and behind a factory, with the context', () => {
    const row = validator((v) => {
      v.ruleFor('note')
        .relevantWhen((_, ctx) => ctx.index === ctx.context.open)
        .notEmpty();
    });
    const rules = define((v) =>
      v.ruleForEach('rows').setValidator(polymorphic().on('kind', { a: row, b: () => row })),
    );
    const rows = ['a', 'b', 'b'].map((kind) => ({ kind, note: '' }));
    const options = { context: { open: 1 } };
    const result = rules.validate({ rows }, options);
    expect(found(result)).toEqual(['rows[1].note:notEmpty']);
    expect(result.value.rows).toStrictEqual([{ kind: 'a' }, rows[1], { kind: 'b' }]);
    expect([0, 1, 2].map((i) => rules.isRelevant({ rows }, `rows.${i}.note`, options))).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('is silent under a parent of the wrong type', () => {
    const rules = define((v) =>
      v
        .ruleFor('a.b')
        .relevantWhen((x) => x.on)
        .notNull(),
    );
    expect(found(rules.validate({ on: false, a: 'text' }))).toEqual([]);
    expect(found(rules.validate({ on: true, a: 'text' }))).toEqual(['a.b:invalidType']);
  });

  test('is not asked about a value that is no object', () => {
    const rules = define((v) => v.ruleFor('a').childRules((a) => a.ruleFor('b').relevantWhen(() => false)));
    expect(found(rules.validate({ a: 'text' }))).toEqual(['a:invalidType']);
    expect([{ a: 'text' }, { a: {} }, {}].map((input) => rules.isRelevant(input, 'a.b'))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('is asked in an object that a later chain supplies', () => {
    const rules = define((v) => {
      v.ruleFor('a').childRules((a) =>
        a
          .ruleFor('b')
          .relevantWhen((x) => x.on)
          .notEmpty(),
      );
      v.ruleFor('a').blankAs({ on: false, b: '' });
    });
    const result = rules.validate({});
    expect([found(result), result.value]).toStrictEqual([[], { a: { on: false } }]);
  });

  test('does not take a lone object that asList has wrapped for a cycle', () => {
    const item = validator((v) => v.ruleFor('b').relevantWhen((x) => x.on));
    const list = validator((v) => v.ruleForEach('').setValidator(item));
    const rules = define((v) => v.ruleFor('a').asList().setValidator(list));
    expect(rules.validate({ a: { on: false, b: 1 } }).value).toStrictEqual({ a: [{ on: false }] });
  });

  test('works in the values of a map and of a record', () => {
    const row = validator((v) =>
      v
        .ruleFor('note')
        .relevantWhen((x) => x.on)
        .notEmpty(),
    );
    const rules = define((v) => v.ruleForEach('rows').setValidator(row));
    const rows = { 1: { on: false, note: '' } };
    const inMap = rules.validate({ rows: new Map(Object.entries(rows)) });
    expect([found(inMap), inMap.value.rows]).toStrictEqual([[], new Map([['1', { on: false }]])]);
    const inRecord = rules.validate({ rows });
    expect([found(inRecord), inRecord.value.rows]).toStrictEqual([[], { 1: { on: false } }]);
  });

  test('on ruleForEach is about the list', () => {
    const rules = define((v) =>
      v
        .ruleForEach('tags')
        .relevantWhen((x) => x.on)
        .notEmpty(),
    );
    expect(rules.validate({ on: false, tags: [''] }).value).toStrictEqual({ on: false });
    expect(found(rules.validate({ on: true, tags: [''] }))).toEqual(['tags[0]:notEmpty']);
  });

  test('silences a chain that reports under another name', () => {
    const rules = define((v) =>
      v
        .ruleFor('a')
        .relevantWhen(() => false)
        .notNull()
        .overridePropertyName('b'),
    );
    expect(found(rules.validate({ a: null }))).toEqual([]);
  });

  test("passes over a schema's issues in the field", () => {
    const schema = z.object({ on: z.boolean(), n: z.number().optional() });
    const rules = prepare(shaped(schema, (v) => v.ruleFor('n').relevantWhen((x) => x.on)));
    const off = rules.validate({ on: false, n: 'two' });
    expect([found(off), off.value]).toStrictEqual([[], { on: false }]);
    expect(found(rules.validate({ on: true, n: 'two' }))).toEqual(['n:schema']);
    expect([false, true].map((on) => rules.isRelevant({ on, n: 'two' }, 'n'))).toEqual([false, true]);
  });

  test('is described as a condition', () => {
    expect(claim.describe().map((rule) => [rule.propertyName, rule.errorCode, rule.conditional])).toEqual([
      ['police', 'notNull', true],
      ['police.number', 'asNumber', true],
      ['police.number', 'notEmpty', true],
      ['police.officer', 'notEmpty', true],
      ['called', 'asBoolean', false],
    ]);
  });
});

test('relevantWhen refuses a promise, and a rule that is for no member', () => {
  const waiting = validator((v) => v.ruleFor('a').relevantWhen(async () => true));
  expect(() => waiting.validate({})).toThrow('relevantWhen cannot be async.');
  expect(() => validator((v) => v.ruleFor('').relevantWhen(() => true))).toThrow('a rule for a member');
});

test("a condition's exception is not lost", () => {
  const rules = validator((v) => v.ruleFor('a').relevantWhen((x) => x.missing.on));
  expect(() => rules.validate({})).toThrow(TypeError);
  expect(() => rules.isRelevant({}, 'a')).toThrow(TypeError);
});
