import { shaped } from '@polyvalid/core';
import { applicationValidator } from '../src/application/application-validator.ts';
import { applicationShape, type Application } from '../src/application/application.ts';
import type { Records } from './records.ts';

/** The shape, then the form's own validator, and one rule that only the server knows. */
export const serverValidator = shaped<Application, Application, Records>(applicationShape, (v) => {
  v.include(applicationValidator);

  v.ruleForEach((x) => x.steps)
    .ofType('kind', 'vehicle')
    .childRules((vehicle) =>
      vehicle
        .ruleFor((x) => x.plate)
        .mustAsync(async (plate, _, { context }) => !(await context.isStolen(plate)))
        .withErrorCode('stolenVehicle')
        .withMessage('This vehicle is reported stolen.'),
    );
});
