'use client';

import * as React from 'react';
import * as HookForm from 'react-hook-form';
import { stores } from '../../store/stores.js';
import { parseName } from '../../values/member.js';
import { haveErrors, type StepState, type WizardStep } from './steps.js';
import { useSelector, WHOLE_FORM } from '../use-selector.js';

/** Each step's status, and a function to call with steps that have passed a check. */
export function useStepStates<Step extends WizardStep>(
  control: HookForm.Control,
  steps: readonly Step[],
  index: number,
): [states: StepState<Step>[], markPassed: (steps: readonly WizardStep[]) => void] {
  const store = stores.get(control);
  const { errors } = HookForm.useFormState({ control });
  // By id, how often the form had been reset when the step passed. Those before the first one opened count as passed.
  const [passed, setPassed] = React.useState(
    () => new Map(steps.slice(0, index).map(({ id }) => [id, store?.state.resets])),
  );
  const markPassed = React.useCallback(
    (more: readonly WizardStep[]) => {
      const resets = store?.state.resets;
      setPassed((before) => new Map([...before, ...more.map(({ id }) => [id, resets] as const)]));
    },
    [store],
  );

  const isComplete = (step: Step): boolean => {
    const hasPassed = passed.has(step.id) && passed.get(step.id) === store?.state.resets;
    if (!store) return hasPassed;
    const paths = step.fields.map(parseName);
    const isChecked = paths.length > 0 && paths.every((path) => store.state.isChecked(path));
    // A step that passed can stop passing with no error showing, as when its kind is changed.
    return (hasPassed || isChecked) && !paths.some((path) => store.state.result.hasErrorWithin(path));
  };
  const complete = useSelector(store, WHOLE_FORM, () => steps.map(isComplete));
  const stepsWithErrors = haveErrors(steps, errors);
  const states = steps.map((step, i): StepState<Step> => {
    const hasErrors = stepsWithErrors[i]!;
    const settled = hasErrors ? 'error' : complete[i] ? 'complete' : 'upcoming';
    return { ...step, hasErrors, status: i === index ? 'current' : settled };
  });
  return [states, markPassed];
}
