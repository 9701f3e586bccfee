import { describe, expect, test } from 'vitest';
import { engines } from '../../../test/engines.js';
import { fileType, polymorphic, validator } from '../../index.js';
import { fieldLimits } from './limits.js';

describe.each(engines)('the limits of a field in %s', (_, prepare) => {
  const limits = (define, values = {}, options = {}) =>
    fieldLimits(prepare(validator(define)), values, ['a'], options).limits;

  test.each([
    [(rule) => rule.length(1, 9).maximumLength(5).minimumLength(0), { minLength: 1, maxLength: 5 }],
    [(rule) => rule.inclusiveBetween(1, 9).lessThan(7), { min: 1, max: 7 }],
    [(rule) => rule.minimumCount(1).maximumCount(3), { minCount: 1, maxCount: 3 }],
    [(rule) => rule.asDay().lessThanOrEqualTo(() => '2026-03-31'), { max: '2026-03-31' }],
    [(rule) => rule.use(fileType('image/*')).use(fileType('image/png')), { accept: 'image/png' }],
    [(rule) => rule.maximumLength(5).withSeverity('warning'), {}],
    [(rule) => rule.maximumLength(5).when(() => false), {}],
    [(rule) => rule.maximumLength(5).relevantWhen(() => false), {}],
    [(rule) => rule.transform(String).maximumLength(5), {}],
  ])('are the tightest that error-level rules set now: %#', (chain, wanted) => {
    expect(limits((v) => chain(v.ruleFor('a')))).toEqual(wanted);
  });

  test('follow the cleaned value of another field, unless that is blank or half typed', () => {
    const define = (v) => {
      v.ruleFor('a').greaterThan((x) => x.least);
      v.ruleFor('least').asNumber();
    };
    expect([' 3', '', '3x'].map((least) => limits(define, { least }))).toEqual([{ min: 3 }, {}, {}]);
  });

  test('follow rule sets, variants and factories', () => {
    const atMost = (length) => validator((v) => v.ruleFor('a').maximumLength(length));
    const define = (v) => {
      v.include(polymorphic().on('kind', { sms: atMost(160), mail: () => atMost(999) }));
      v.ruleSet('short', () => v.include(atMost(10)));
    };
    expect(['sms', 'mail'].map((kind) => limits(define, { kind }).maxLength)).toEqual([160, 999]);
    expect(limits(define, { kind: 'sms' }, { ruleSets: '*' }).maxLength).toBe(10);
  });
});
