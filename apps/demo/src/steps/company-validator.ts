import { validator } from '@polyvalid/core';
import { localNumber } from '@polyvalid/core/local';
import { compact } from './compact.ts';
import type { Company } from './step.ts';

export const companyValidator = validator<Company>((v) => {
  v.ruleLevelCascadeMode = 'stop';

  v.ruleFor((x) => x.companyName)
    .trim()
    .notEmpty()
    .maximumLength(80);

  // The input holds text. The rules and the server get a number.
  v.ruleFor((x) => x.employees)
    .asNumber(localNumber)
    .optional()
    .integer()
    .inclusiveBetween(1, 500);

  // While the field is hidden, what it holds is kept, but not checked or sent.
  v.ruleFor((x) => x.vatNumber)
    .relevantWhen((x) => x.vatRegistered)
    .clean(compact)
    .notEmpty()
    .matches(/^[A-Z]{2}[A-Z\d]{8,12}$/)
    .withErrorCode('vatFormat')
    .withMessage('{PropertyName} must look like XX123456789.');
});
