'use client';

import type { TypedPath } from '@polyvalid/core';
import * as React from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { formControlOf } from '../../rhf/form-control.js';
import { focusFirstError } from '../../store/focus-error.js';
import { wizardActions, type Focus, type WizardActions } from './navigation.js';
import { pathsOf, type StepState, type WizardStep } from './steps.js';
import { useRecheckOnEdit } from './use-recheck-on-edit.js';
import { useStepHeading, type HeadingProps } from './use-step-heading.js';
import { useStepStates } from './use-step-states.js';

/** Nothing if every field is a path in the form, or else a demand that names those that are not. */
type KnownFields<T, Field extends string> = [Field] extends [TypedPath<T, Field>]
  ? unknown
  : { unknownFields: Exclude<Field, TypedPath<T, Field>> };

/** What `useWizard` takes. */
export interface UseWizardProps<T, Steps extends readonly WizardStep[]> {
  /** Fields that are written as literals must be paths in the form. */
  steps: Steps & KnownFields<T, Steps[number]['fields'][number]>;
  /** The id or position of the step to open first. Those before it count as passed. */
  initialStep?: string | number | undefined;
}

/** Where a wizard is, and how to move it. */
export interface UseWizardReturn<
  T extends FieldValues,
  Step extends WizardStep = WizardStep,
  Output = T,
> extends WizardActions<T, Output> {
  /** The position of the current step. It follows that step when the list changes. */
  index: number;
  /** The steps, each with its status. */
  steps: StepState<Step>[];
  /** Props for the step's heading, which then takes the focus when the step changes, but not at first. */
  heading: HeadingProps;
}

/** The step that is open. `index` stands in while no step has the `id`. */
interface Position {
  id: string | undefined;
  index: number;
  focus?: Focus | undefined;
}

function positionOf(step: string | number, index: number): Position {
  return typeof step === 'string' ? { id: step, index } : { id: undefined, index: step };
}

/**
 * Runs a form as a wizard. Only the current step needs to be mounted, and `steps` may change between renders.
 *
 * @example
 * const wizard = useWizard(form, { steps: [{ id: 'you', fields: ['name'] }, { id: 'pay', fields: ['payment'] }] });
 */
export function useWizard<
  T extends FieldValues,
  Context,
  const Steps extends readonly WizardStep[],
  Output = T,
>(
  form: UseFormReturn<T, Context, Output>,
  props: UseWizardProps<T, Steps>,
): UseWizardReturn<T, Steps[number], Output> {
  const untyped = form as unknown as UseFormReturn;
  const steps: Steps = props.steps;
  useRecheckOnEdit(untyped);
  const [position, setPosition] = React.useState(positionOf(props.initialStep ?? 0, 0));

  const found = steps.findIndex((step) => step.id === position.id);
  const index = found >= 0 ? found : Math.max(0, Math.min(position.index, steps.length - 1));
  const id = steps[index]?.id;
  // When the open step is removed, the one that takes its place is followed from then on.
  if (id !== position.id || index !== position.index) setPosition({ ...position, id, index });
  const [states, markPassed] = useStepStates<Steps[number]>(untyped.control, steps, index);

  const latest = React.useRef({ form: untyped, steps, index });
  React.useEffect(() => {
    latest.current = { form: untyped, steps, index };
  });
  const now = React.useCallback(() => latest.current, []);

  // Before the effect below, so that a field that is to have the focus gets it last.
  const heading = useStepHeading(id);
  const { focus } = position;
  React.useEffect(() => {
    const { form, steps, index } = now();
    if (focus?.field !== undefined) form.setFocus(focus.field);
    else if (focus && steps[index]) focusFirstError(formControlOf(form.control), pathsOf(steps[index]));
  }, [focus, now]);

  const actions = React.useMemo(() => {
    const open = (step: string | number, focus: Focus | undefined): void =>
      setPosition((before) => ({ ...positionOf(step, before.index), focus }));
    // oxlint-disable-next-line react/refs -- The actions call `now` only when they are themselves called.
    return wizardActions({ now, open, markPassed }) as unknown as WizardActions<T, Output>;
  }, [now, markPassed]);

  return { index, steps: states, heading, ...actions };
}
