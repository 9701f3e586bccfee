import { expect, test } from 'vitest';
import { paymentValidator } from './payment-validator.ts';
import { BLANK_PAYMENTS } from './step.ts';

test.each([
  ['DE89 3704 0044 0532 0130 00', []],
  ['gb82 west 1234 5698 7654 32', []],
  ['NO9386011117947', []],
  ['DE89 3704 0044 0532 0130 01', ['iban']],
  ['DE89 7304 0044 0532 0130 00', ['iban']],
  ['DE89-3704', ['iban']],
  [' ', ['notEmpty']],
])('the IBAN %j fails with %j', (iban, codes) => {
  const { errors } = paymentValidator.validate({ ...BLANK_PAYMENTS.bank, accountHolder: 'Sam', iban });
  expect(errors.map(({ errorCode }) => errorCode)).toEqual(codes);
});
