import type { BaseSyntheticEvent } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import type { FluentHandleSubmit } from '../../store/form-actions.js';
import { formControlOf } from '../../rhf/form-control.js';
import { focusFirstError } from '../../store/focus-error.js';
import { haveErrors, pathsOf, type WizardStep } from './steps.js';

/** The parts of a click that `nextButton` reads. */
interface Click {
  detail: number;
  currentTarget: object;
  preventDefault(): void;
}

/** The ways to move a wizard. */
export interface WizardActions<T extends FieldValues, Output = T> {
  /**
   * Checks the current step only. If it passes, moves on; if not, focuses its first bad field.
   * It can be a form's `onSubmit`, so that Enter moves on.
   */
  next: (event?: { preventDefault(): void }) => Promise<boolean>;
  /** Moves back, with no check. */
  back: () => void;
  /** Opens a step by id or position, with no check, and focuses the field named by `focus`. */
  goTo: (step: string | number, options?: { focus?: string }) => void;
  /**
   * Makes a handler that checks everything. If there are errors, it opens the first bad step and focuses its field.
   * It does nothing while an earlier submit is under way, and gives up if the user leaves the step while it waits.
   */
  submit: FluentHandleSubmit<T, Output>;
  /**
   * Props for the button that moves on or finishes, which make a double click count once. A submit button leaves the
   * rest to its form's `onSubmit`, and any other button calls `next`.
   */
  nextButton: { onClick: (click: Click) => void };
}

/** What to focus once a step has mounted: a field, or with none the first bad one. */
export interface Focus {
  field?: string;
}

/** What the actions need from the hook. */
interface WizardHost {
  /** As of the latest render. */
  now: () => { form: UseFormReturn; steps: readonly WizardStep[]; index: number };
  open: (step: string | number, focus: Focus | undefined) => void;
  markPassed: (steps: readonly WizardStep[]) => void;
}

/** Thrown from `onValid`, which is the one way to tell react-hook-form that a valid submit did not happen. */
const ABANDONED = new Error('The user left the step.');

export function wizardActions({ now, open, markPassed }: WizardHost): WizardActions<FieldValues> {
  let checking: { id: string; passes: Promise<boolean> } | undefined;
  let submitting: object | undefined;

  const goTo: WizardActions<FieldValues>['goTo'] = (step, options) => {
    submitting = undefined;
    open(step, options?.focus === undefined ? undefined : { field: options.focus });
  };

  async function check(step: WizardStep): Promise<boolean> {
    const passes = await now().form.trigger([...step.fields]);
    const { form, steps, index } = now();
    // The user may have left the step, or moved it, during a slow check.
    if (steps[index]?.id !== step.id || steps[index].fields.join() !== step.fields.join()) return false;
    if (passes) {
      markPassed([step]);
      goTo(index + 1);
    } else focusFirstError(formControlOf(form.control), pathsOf(step));
    return passes;
  }

  const next: WizardActions<FieldValues>['next'] = async (event) => {
    event?.preventDefault();
    const step = now().steps[now().index];
    if (!step) return false;
    if (checking?.id !== step.id) {
      checking = {
        id: step.id,
        passes: check(step).finally(() => checking?.id === step.id && (checking = undefined)),
      };
    }
    return checking.passes;
  };

  let isSending = false;
  const submit: FluentHandleSubmit<FieldValues> =
    (onValid, onInvalid, options) => async (event?: BaseSyntheticEvent) => {
      event?.preventDefault?.();
      if (submitting || isSending) return undefined;
      const mine = (submitting = {});
      const handler = (now().form.handleSubmit as FluentHandleSubmit<FieldValues>)(
        async (values) => {
          if (submitting !== mine) throw ABANDONED;
          markPassed(now().steps);
          isSending = true;
          try {
            return await onValid(values, event);
          } finally {
            isSending = false;
          }
        },
        (found) => {
          markPassed(now().steps);
          return submitting === mine ? onInvalid?.(found, event) : undefined;
        },
        options,
      );
      try {
        const result = await handler(event);
        // By now these include what `onValid` passed to `setServerErrors`.
        const { form, steps } = now();
        const bad = steps[haveErrors(steps, formControlOf(form.control).state.errors).indexOf(true)];
        if (bad && submitting === mine) open(bad.id, {});
        return result as never;
      } catch (error) {
        if (error !== ABANDONED) throw error;
        return undefined;
      } finally {
        if (submitting === mine) submitting = undefined;
      }
    };

  function onClick(click: Click): void {
    const { type, form } = click.currentTarget as Partial<HTMLButtonElement>;
    // The second half of a double click lands on the next step's button.
    if (click.detail > 1) click.preventDefault();
    else if (type !== 'submit' || !form) void next();
  }

  return { next, back: () => goTo(now().index - 1), goTo, submit, nextButton: { onClick } };
}
