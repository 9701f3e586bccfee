import { expectTypeOf, test } from 'vitest';
import { validator } from '../index.js';
import { fromFormData } from './from-form-data.js';

test('the result fits any validator with no cast, and is unknown values by itself', () => {
  const order = validator<{ quantity: number }>((v) => v.ruleFor((x) => x.quantity).notEmpty());
  order.validate(fromFormData(new FormData()));
  void order.validateAsync(fromFormData(new FormData()));
  void order['~standard'].validate(fromFormData(new URLSearchParams()));
  const values = fromFormData(new FormData());
  expectTypeOf(values).toEqualTypeOf<Record<string, unknown>>();
});
