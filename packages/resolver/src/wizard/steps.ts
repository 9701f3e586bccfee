import { isWithin, parsePath } from '@polyvalid/core/internal';
import type { FieldErrors } from 'react-hook-form';
import { listErrors, type NamedError } from '../errors/list-errors.js';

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

export function owns(step: WizardStep, path: readonly (string | number)[]): boolean {
  return step.fields.some((field) => isWithin(parsePath(field), path));
}

/** Each step's errors, in the order of the steps. */
export function errorsByStep(steps: readonly WizardStep[], errors: FieldErrors): NamedError[][] {
  const all = listErrors(errors).map((error) => [error, parsePath(error.name)] as const);
  return steps.map((step) => all.filter(([, path]) => owns(step, path)).map(([error]) => error));
}
