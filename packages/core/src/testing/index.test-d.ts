import { expectTypeOf, test } from 'vitest';
import { validator } from '../index.js';
import { testValidate, testValidateAsync } from './index.js';

type Guest = { kind: 'adult'; born: Date } | { kind: 'child'; age: number };

test('a test may pass what an input holds, and its result has the cleaned type', () => {
  const rules = validator<Guest>(() => {});
  expectTypeOf(testValidate(rules, { kind: 'child', age: 'two' }).value).toEqualTypeOf<Guest>();
  expectTypeOf(testValidateAsync(rules, { kind: 'adult', born: '' })).resolves.toHaveProperty('value');
  // @ts-expect-error a child has an age
  testValidate(rules, { kind: 'child' });
  // @ts-expect-error there is no such kind
  testValidate(rules, { kind: 'pet', age: 1 });
});
