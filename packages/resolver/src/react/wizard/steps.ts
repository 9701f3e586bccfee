import { PathSet } from '@polyvalid/core/internal';
import type { FieldErrors } from 'react-hook-form';
import { errorsWithPaths } from '../../errors/list-errors.js';
import { parseName } from '../../values/member.js';

/** One page of a wizard. Add whatever else the page needs, such as a title. */
export interface WizardStep {
  /** Stays the same when steps are added, removed or moved. A `useFieldArray` row's `id` does. */
  readonly id: string;
  /** The paths that the step owns. `'steps.1'` covers everything under it. */
  readonly fields: readonly string[];
}

/** `'complete'` has been checked and still passes. `'error'` has errors showing. */
export type StepStatus = 'current' | 'complete' | 'error' | 'upcoming';

/** A step with where it stands. */
export type StepState<Step extends WizardStep> = Step & {
  status: StepStatus;
  /** Whether it has errors showing, which the current step may too. */
  hasErrors: boolean;
};

/** Whether each step has errors, in the order of the steps. */
export function haveErrors(steps: readonly WizardStep[], errors: FieldErrors): boolean[] {
  const paths = new PathSet(errorsWithPaths(errors).map(({ path }) => path));
  return steps.map(({ fields }) => fields.some((field) => paths.hasWithin(parseName(field))));
}

export function pathsOf({ fields }: WizardStep): PathSet {
  return new PathSet(fields.map(parseName));
}
