import { polymorphic, validator } from '@polyvalid/core';
import { ApplicantValidator } from '../steps/applicant-validator.ts';
import { claimsValidator } from '../steps/claims-validator.ts';
import { companyValidator } from '../steps/company-validator.ts';
import { notificationsValidator } from '../steps/notifications-validator.ts';
import { paymentValidator } from '../steps/payment-validator.ts';
import type { Step, StepKind } from '../steps/step.ts';
import { vehicleValidator } from '../steps/vehicle-validator.ts';
import type { Application, Lookups } from './application.ts';

// A missing or misspelt kind does not compile.
const stepValidator = polymorphic<Step, Lookups>().on('kind', {
  applicant: new ApplicantValidator(),
  company: companyValidator,
  vehicle: vehicleValidator,
  notifications: notificationsValidator,
  payment: paymentValidator,
});

export const applicationValidator = validator<Application, Lookups>((v) => {
  v.ruleForEach((x) => x.steps).setValidator(stepValidator);

  v.ruleFor((x) => x.steps)
    .cascade('stop')
    .must((steps) => count(steps, 'applicant') > 0)
    .withErrorCode('needsApplicant')
    .withMessage('Add an applicant step.')
    .must((steps) => count(steps, 'vehicle') > 0)
    .withErrorCode('needsVehicle')
    .withMessage('Add a vehicle step.')
    .must((steps) => count(steps, 'payment') === 1)
    .withErrorCode('needsOnePayment')
    .withMessage('There must be exactly one payment step.');

  // Until this holds, the wizard skips the step, and nothing of it is checked or sent.
  v.ruleFor((x) => x.claims)
    .relevantWhen((x) => x.steps.some((step) => step.kind === 'applicant' && step.hadClaims))
    .notNull()
    .setValidator(claimsValidator);

  v.ruleFor((x) => x.confirmed)
    .checked()
    .withErrorCode('notConfirmed')
    .withMessage('Confirm the details before you send them.');
});

function count(steps: Step[], kind: StepKind): number {
  return steps.filter((step) => step.kind === kind).length;
}
