import { rules } from 'manual:docs/zod.md/ported-signup';
import { schema } from 'manual:docs/zod.md/zod-signup';
import { expect, test } from 'vitest';

const GOOD = {
  email: ' Ann@Example.com',
  age: '21',
  plan: 'free',
  password: '12345678',
  confirm: '12345678',
};

test('the ported rules give what the schema gives', () => {
  expect(rules.validate(GOOD).value).toStrictEqual(schema.parse(GOOD));
});

test.each([
  ['email', 'ann@example'],
  ['email', undefined],
  ['age', ''],
  ['age', '18.5'],
  ['plan', undefined],
  ['confirm', 'other'],
])('both refuse the %s %j', (name, value) => {
  const values = { ...GOOD, [name]: value };
  expect(Object.keys(rules.validate(values).toDictionary())).toEqual([name]);
  expect(schema.safeParse(values).error.issues[0].path).toEqual([name]);
});
