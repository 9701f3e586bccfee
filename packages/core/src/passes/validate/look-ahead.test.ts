import { describe, expect, test } from 'vitest';
import { found } from '../../../test/failures.js';
import { compile } from '../../compile/index.js';
import { configure, validator } from '../../index.js';

describe.each([
  ['the engine', validator],
  ['compiled code', (define) => compile(validator(define))],
])('what %s passes over', (_, make) => {
  test("has met a bound from the list's parent, and not from the element", () => {
    const rules = make((v) => v.ruleForEach('list').equal((x) => x.length));
    expect(found(rules.validate({ length: 2, list: [2, '1', 2] }))).toEqual(['list[1]:equal']);
  });

  test('has met a bound that only looked like one field when it was defined', () => {
    let key = 'a';
    const row = validator((v) => v.ruleFor('n').lessThan((x) => x[key]));
    const rules = make((v) => v.ruleForEach('rows').setValidator(row));
    const value = { rows: [{ n: 1, a: 2, b: 0 }] };
    expect(rules.validate(value).isValid).toBe(true);
    key = 'b';
    expect(found(rules.validate(value))).toEqual(['rows[0].n:lessThan']);
  });

  test('is within the limits as they are now', () => {
    const row = validator((v) => v.ruleForEach('ids').notNull());
    const rules = make((v) => v.ruleForEach('rows').setValidator(row));
    const value = { rows: [{ ids: [1, 2] }] };
    expect(rules.validate(value).isValid).toBe(true);
    const before = configure({ maxItems: 1 });
    const result = rules.validate(value);
    configure(before);
    expect(found(result)).toEqual(['rows[0].ids:tooLarge']);
  });

  test('still gives a result of its own, and heeds an aborted signal', () => {
    const rules = make((v) => v.ruleFor('a').notNull());
    const value = { a: 1 };
    rules.validate(value).errors.push('mine');
    const { errors, value: output } = rules.validate(value);
    expect([errors, output === value]).toEqual([[], true]);
    expect(() => rules.validate(value, { signal: AbortSignal.abort(new Error('Over')) })).toThrow('Over');
  });
});
