import { validator } from '@polyvalid/core';
import { today } from '../application/calendar.ts';
import { BILLING_PERIODS, type Payment } from './step.ts';

export const paymentValidator = validator<Payment>((v) => {
  v.ruleLevelCascadeMode = 'stop';

  v.ruleFor((x) => x.cardholder)
    .notEmpty()
    .maximumLength(80);
  v.ruleFor((x) => x.cardNumber)
    .notEmpty()
    .creditCard();

  v.ruleFor((x) => x.expiry)
    .notEmpty()
    .matches(/^\s*(0[1-9]|1[0-2]) ?\/ ?\d\d\s*$/)
    .withErrorCode('expiryFormat')
    .withMessage('Give the month and year, like 08/35.')
    .must((expiry) => endOf(expiry) > today())
    .withErrorCode('cardExpired')
    .withMessage('This card has expired.');

  v.ruleFor((x) => x.billing).oneOf(BILLING_PERIODS);
});

/** A card works through the last day of its month. */
function endOf(expiry: string): Date {
  const [month, year] = expiry.split('/');
  return new Date(2000 + Number(year), Number(month), 1);
}
