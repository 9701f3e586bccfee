import { AbstractValidator } from '@polyvalid/core';
import type { Lookups } from '../application/application.ts';
import { yearsAgo } from '../application/calendar.ts';
import { phoneNumber } from './phone-number.ts';
import { CONTACT_WAYS, type Applicant } from './step.ts';

export class ApplicantValidator extends AbstractValidator<Applicant, Lookups> {
  constructor() {
    super();
    this.ruleLevelCascadeMode = 'stop';

    this.ruleFor((x) => x.firstName)
      .trim()
      .notEmpty()
      .maximumLength(50);
    this.ruleFor((x) => x.lastName)
      .trim()
      .notEmpty()
      .maximumLength(50);

    // Debounced, aborted when superseded, and remembered.
    this.ruleFor((x) => x.email)
      .trim()
      .notEmpty()
      .emailAddress('public')
      .mustAsync((email, _, ctx) => ctx.context.isEmailFree(email, ctx.signal))
      .withErrorCode('emailTaken')
      .withMessage('This address already has a policy.');

    this.ruleFor((x) => x.dateOfBirth)
      .notEmpty()
      .lessThanOrEqualTo(() => yearsAgo(18))
      .withErrorCode('tooYoung')
      .withMessage('You must be 18 or older to apply.')
      .lessThanOrEqualTo(() => yearsAgo(25))
      .withErrorCode('youngDriver')
      .withMessage('Drivers under 25 pay a surcharge. You can still continue.')
      .withSeverity('warning');

    this.ruleFor((x) => x.contactBy).oneOf(CONTACT_WAYS);

    // The field's required marker follows this condition.
    this.ruleFor((x) => x.phone)
      .trim()
      .notEmpty()
      .when((x) => x.contactBy === 'phone');
    this.ruleFor((x) => x.phone)
      .optional()
      .use(phoneNumber());
  }
}
