'use client';

import * as React from 'react';
import * as HookForm from 'react-hook-form';
import type { FieldValues, SubmitErrorHandler, UseFormReturn } from 'react-hook-form';
import type { SubmitOptions } from '../form/form-actions.js';
import { stores } from '../form/stores.js';
import { focusFirstError } from '../wizard/focus-first-error.js';
import { errorsByStep, owns, type StepState, type WizardStep } from '../wizard/steps.js';
import type { FluentHandleSubmit } from './use-fluent-form.js';
import { useLiveErrors } from './use-live-errors.js';
import { useWatchedAnswers } from './use-watched-answers.js';

/** What `useWizard` takes. */
export interface UseWizardProps<Step extends WizardStep = WizardStep> {
  steps: readonly Step[];
  /** The id or position of the step to open first. */
  initialStep?: string | number | undefined;
}

/** Where a wizard is, and how to move it. */
export interface UseWizardReturn<T extends FieldValues, Step extends WizardStep = WizardStep> {
  /** The position of the current step. It follows that step when the list changes. */
  index: number;
  /** The steps, each with its status. */
  steps: StepState<Step>[];
  /**
   * Checks the current step only. If it passes, moves on; if not, focuses its first bad field.
   * It can be a form's `onSubmit`, so that Enter moves on.
   */
  next: (event?: { preventDefault(): void }) => Promise<boolean>;
  /** Moves back, with no check. */
  back: () => void;
  /** Opens a step by id or position, with no check, and focuses the field named by `focus`. */
  goTo: (step: string | number, options?: { focus?: string }) => void;
  /** Makes a handler that checks everything. If there are errors, it opens the first bad step and focuses its field. */
  submit: FluentHandleSubmit<T>;
}

/** The step that is open, or is to be once it exists, and what to focus when it has mounted. */
interface Position {
  id: string | undefined;
  index: number;
  focus?: { field: string | undefined } | undefined;
}

/**
 * Runs a form as a wizard. Only the current step needs to be mounted, and `steps` may change between renders.
 *
 * @example
 * const wizard = useWizard(form, { steps: [{ id: 'you', fields: ['name'] }, { id: 'pay', fields: ['payment'] }] });
 */
export function useWizard<T extends FieldValues, Context, Step extends WizardStep>(
  typedForm: UseFormReturn<T, Context, T>,
  { steps, initialStep = 0 }: UseWizardProps<Step>,
): UseWizardReturn<T, Step> {
  const form = typedForm as unknown as UseFormReturn;
  const store = stores.get(form.control);
  const { errors } = HookForm.useFormState({ control: form.control });
  const liveErrors = useLiveErrors(form);
  const [answers] = useWatchedAnswers(store);
  const [position, setPosition] = React.useState<Position>(
    typeof initialStep === 'string' ? { id: initialStep, index: 0 } : { id: undefined, index: initialStep },
  );
  const [passed, setPassed] = React.useState<ReadonlySet<string>>(new Set());

  const found = steps.findIndex((step) => step.id === position.id);
  const index = found >= 0 ? found : Math.max(0, Math.min(position.index, steps.length - 1));
  const id = steps[index]?.id;
  // When the open step is removed, the one that takes its place is followed from then on.
  if (id !== position.id || index !== position.index) setPosition({ ...position, id, index });

  const latest = React.useRef({ form, steps, index });
  React.useEffect(() => {
    latest.current = { form, steps, index };
  });

  const { focus } = position;
  React.useEffect(() => {
    const { form, steps, index } = latest.current;
    if (focus?.field !== undefined) form.setFocus(focus.field);
    // A check that breaks here has been reported by the action that led here.
    else if (focus && steps[index]) focusFirstError(form, steps[index], liveErrors).catch(() => {});
  }, [focus, liveErrors]);

  const actions = React.useMemo(() => {
    let checking: [stepId: string, passes: Promise<boolean>] | undefined;

    const goTo: UseWizardReturn<T>['goTo'] = (step, options) => {
      const focus = options?.focus === undefined ? undefined : { field: options.focus };
      setPosition(({ index }) =>
        typeof step === 'string' ? { id: step, index, focus } : { id: undefined, index: step, focus },
      );
    };

    const check = async (step: WizardStep): Promise<boolean> => {
      const passes = await latest.current.form.trigger([...step.fields]);
      const { steps, index, form } = latest.current;
      // The user may have left the step, or moved it, during a slow check.
      if (steps[index]?.id !== step.id || steps[index].fields.join() !== step.fields.join()) return false;
      if (!passes) {
        if (errorsByStep([step], liveErrors())[0]!.length) await focusFirstError(form, step, liveErrors);
        return false;
      }
      setPassed((ids) => new Set(ids).add(step.id));
      goTo(index + 1);
      return true;
    };

    const next: UseWizardReturn<T>['next'] = async (event) => {
      event?.preventDefault();
      const step = latest.current.steps[latest.current.index];
      if (!step) return false;
      if (checking?.[0] !== step.id) checking = [step.id, check(step).finally(() => (checking = undefined))];
      return checking[1];
    };

    const submit =
      (
        onValid: HookForm.SubmitHandler<FieldValues>,
        onInvalid?: SubmitErrorHandler<FieldValues>,
        options?: SubmitOptions,
      ) =>
      async (event?: React.BaseSyntheticEvent) => {
        const handleSubmit = latest.current.form.handleSubmit as FluentHandleSubmit<FieldValues>;
        const result = await handleSubmit(onValid, onInvalid, options)(event);
        // By now these include what `onValid` passed to `setServerErrors`.
        const { steps } = latest.current;
        const bad = errorsByStep(steps, liveErrors()).findIndex((list) => list.length);
        if (bad >= 0) setPosition({ id: steps[bad]!.id, index: bad, focus: { field: undefined } });
        setPassed(new Set(steps.map((step) => step.id)));
        return result;
      };

    return {
      next,
      goTo,
      back: () => goTo(latest.current.index - 1),
      submit: submit as FluentHandleSubmit<T>,
    };
  }, [liveErrors]);

  // A step that passed can stop passing with no error showing, as when its kind is changed.
  const failing = answers.ask('failing', () =>
    steps.map((step) => passed.has(step.id) && !!store?.verdict.errors.some(({ path }) => owns(step, path))),
  );
  const stepErrors = errorsByStep(steps, errors);
  const states = steps.map((step, i): StepState<Step> => {
    const hasErrors = stepErrors[i]!.length > 0;
    const settled = hasErrors ? 'error' : passed.has(step.id) && !failing[i] ? 'complete' : 'upcoming';
    return { ...step, hasErrors, status: i === index ? 'current' : settled };
  });
  return { index, steps: states, ...actions };
}
