import { polymorphic, validator } from '@polyvalid/core';
import { today } from '../application/calendar.ts';
import { compact } from './compact.ts';
import { iban } from './iban.ts';
import { BILLING_PERIODS, type Payment } from './step.ts';

// Variants nest: `kind` chose this validator, and `method` chooses again.
export const paymentValidator = polymorphic<Payment>()
  .base(validator((v) => v.ruleFor((x) => x.billing).oneOf(BILLING_PERIODS)))
  .on('method', {
    card: validator((v) => {
      v.ruleLevelCascadeMode = 'stop';
      v.ruleFor((x) => x.cardholder)
        .trim()
        .notEmpty()
        .maximumLength(80);
      v.ruleFor((x) => x.cardNumber)
        .trim()
        .notEmpty()
        .creditCard();
      v.ruleFor((x) => x.expiry)
        .clean(compact)
        .notEmpty()
        .matches(/^(0[1-9]|1[0-2])\/\d\d$/)
        .withErrorCode('expiryFormat')
        .withMessage('Give the month and year, like 08/35.')
        .must((expiry) => endOf(expiry) > today())
        .withErrorCode('cardExpired')
        .withMessage('This card has expired.');
    }),
    bank: validator((v) => {
      v.ruleLevelCascadeMode = 'stop';
      v.ruleFor((x) => x.accountHolder)
        .trim()
        .notEmpty()
        .maximumLength(80);
      v.ruleFor((x) => x.iban)
        .clean(compact)
        .notEmpty()
        .use(iban());
    }),
  });

/** A card works through the last day of its month. */
function endOf(expiry: string): Date {
  const [month, year] = expiry.split('/');
  return new Date(2000 + Number(year), Number(month), 1);
}
