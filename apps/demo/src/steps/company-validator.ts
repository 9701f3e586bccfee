import { validator } from '@polyvalid/core';
import type { Company } from './step.ts';

export const companyValidator = validator<Company>((v) => {
  v.ruleLevelCascadeMode = 'stop';

  v.ruleFor((x) => x.companyName)
    .notEmpty()
    .maximumLength(80);

  // The input holds text, which is compared as a number.
  v.ruleFor((x) => x.employees)
    .optional()
    .integer()
    .inclusiveBetween(1, 500);

  // While the field is hidden, what it holds is kept but not checked.
  v.ruleFor((x) => x.vatNumber)
    .notEmpty()
    .matches(/^\s*[a-z]{2} ?[a-z\d]{8,12}\s*$/i)
    .withErrorCode('vatFormat')
    .withMessage('{PropertyName} must look like XX123456789.')
    .when((x) => x.vatRegistered);
});
