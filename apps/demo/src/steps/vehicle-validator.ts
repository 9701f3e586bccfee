import { validator } from '@polyvalid/core';
import { localNumber } from '@polyvalid/core/local';
import { today } from '../application/calendar.ts';
import type { Vehicle } from './step.ts';

export const vehicleValidator = validator<Vehicle>((v) => {
  v.ruleLevelCascadeMode = 'stop';

  v.ruleFor((x) => x.model)
    .trim()
    .notEmpty()
    .maximumLength(60);
  v.ruleFor((x) => x.plate)
    .trim()
    .notEmpty()
    .length(2, 12);

  v.ruleFor((x) => x.coverStart)
    .notEmpty()
    .greaterThanOrEqualTo(today);

  // Editing either date updates this error, with no `deps`.
  v.ruleFor((x) => x.coverEnd)
    .notEmpty()
    .greaterThan((x) => x.coverStart);

  // Read as the page's language writes it: 18,000 in English, and 18.000 in German.
  v.ruleFor((x) => x.yearlyDistance)
    .asNumber(localNumber)
    .notEmpty()
    .integer()
    .greaterThan(0)
    .lessThanOrEqualTo(40_000)
    .withErrorCode('longDistance')
    .withMessage('Over {ComparisonValue} km costs extra. You can still continue.')
    .withSeverity('warning');
});
