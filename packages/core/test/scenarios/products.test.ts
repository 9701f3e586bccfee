import { describe, expect, test } from 'vitest';
import { AbstractValidator, defineCheck, validator } from '../../src/index.js';
import { found } from '../failures.js';

interface Product {
  id?: number;
  name: string;
  price: number;
}

const product = validator<Product>((v) => {
  v.ruleFor((x) => x.name)
    .notEmpty()
    .maximumLength(5);
  v.ruleFor((x) => x.price).greaterThan(0);
  v.ruleSet('create', () => v.ruleFor((x) => x.id).null());
  v.ruleSet('update', () => v.ruleFor((x) => x.id).notNull());
});

describe('rule sets', () => {
  const bad: Product = { id: 1, name: '', price: 0 };

  test('choose the rules, and with properties give the intersection', () => {
    expect(found(product.validate(bad, { ruleSets: 'create' }))).toEqual(['id:null']);
    expect(found(product.validate(bad, { ruleSets: ['default', 'update'] }))).toEqual([
      'name:notEmpty',
      'price:greaterThan',
    ]);
    expect(found(product.validate(bad, { ruleSets: '*', properties: ['id', 'name'] }))).toEqual([
      'name:notEmpty',
      'id:null',
    ]);
    expect(found(product.validate(bad, { ruleSets: 'create', properties: 'name' }))).toEqual([]);
  });

  test('combine with throwing', () => {
    expect(() => product.validateAndThrow(bad, { ruleSets: 'create' })).toThrow('id: Id must be left empty.');
    expect(() => product.validateAndThrow(bad, { ruleSets: 'update' })).not.toThrow();
  });
});

interface Food extends Product {
  category: string;
  code: string;
  batches: { lot: string; expires: string }[];
}

const codeFormat = defineCheck({
  code: 'codeFormat',
  message: '{PropertyName} must look like {Prefix}-123.',
  test: (code: string, prefix: string) =>
    code.startsWith(prefix) && /^-\d{3}$/.test(code.slice(prefix.length)),
  params: (Prefix) => ({ Prefix }),
});

class FoodValidator extends AbstractValidator<Food, { today: Date }> {
  constructor(warehouse: { stocks(code: string): Promise<boolean> }) {
    super();
    this.ruleFor((x) => x).setValidator(validator((v) => v.include(product, { except: ['name'] })));
    this.ruleFor((x) => x.name)
      .notEmpty()
      .maximumLength(40);
    this.ruleFor((x) => x.code)
      .cascade('stop')
      .use(codeFormat((x) => x.category.toUpperCase()))
      .mustAsync((code) => warehouse.stocks(code));
    this.ruleForEach((x) => x.batches)
      .transform((batch) => batch.expires)
      .greaterThanOrEqualTo((_, ctx) => ctx.context.today)
      .withMessage(
        (_, food, { index = 0 }) => `Lot ${food.batches[index]?.lot} of ${food.name} has expired.`,
      );
  }
}

test('a food product builds on the product', async () => {
  const rules = new FoodValidator({ stocks: async (code) => code === 'TEA-001' });
  const check = async (changes: Partial<Food>): Promise<Record<string, string[]>> => {
    const food = { name: 'Green tea', price: 3, category: 'tea', code: 'TEA-001', batches: [], ...changes };
    return (await rules.validateAsync(food, { context: { today: new Date(2026, 5, 1, 15) } })).toDictionary();
  };
  const batches = ['2026-05-31', '2026-06-01', '2025-01-01'].map((expires, i) => ({ lot: `L${i}`, expires }));

  expect(await check({})).toEqual({});
  expect(await check({ code: 'TEA-002' })).toEqual({ code: ['Code is not valid.'] });
  expect(await check({ price: 0, category: 'jam', batches })).toEqual({
    price: ['Price must be more than 0.'],
    code: ['Code must look like JAM-123.'],
    'batches[0]': ['Lot L0 of Green tea has expired.'],
    'batches[2]': ['Lot L2 of Green tea has expired.'],
  });
});
