import type { TypedPath } from '@polyvalid/core';
import type { FieldValues } from 'react-hook-form';
import type { FluentHandleSubmit } from '../../store/form-actions.js';
import type { Click } from '../../wizard/navigation.js';
import type { StepStatus } from '../../wizard/step-states.js';
import type { Scope } from '../scope.js';

interface StepNames {
  /** Stays the same when steps are added, removed or moved. A row's `key` does. */
  readonly id: string;
  /** Its name in `step`, in `onStepChange` and in a draft. By default, the `id`. */
  readonly slug?: string | undefined;
}

/** A page of a wizard that names its fields. Add whatever else the page needs, such as a title. */
export interface WizardStep extends StepNames {
  /** The paths that the step owns. `'steps.1'` covers everything under it. */
  readonly fields: readonly string[];
}

/** A page of a wizard that owns a scope, several or none. Add whatever else the page needs, such as a title. */
export interface ScopeStep extends StepNames {
  readonly scope?: Scope<unknown> | readonly Scope<unknown>[] | undefined;
  readonly fields?: undefined;
}

export type AnyStep = WizardStep | ScopeStep;

/** A step with where it stands. */
export type StepState<Step extends AnyStep> = Step & {
  status: StepStatus;
  /** Whether it has errors showing, which the current step may too. */
  hasErrors: boolean;
};

type KeyOfAny<Step> = Step extends unknown ? keyof Step : never;

/** A member that only some steps have can be read on all, and tells them apart. */
type Aligned<Step, Keys extends PropertyKey = KeyOfAny<Step>> = Step extends unknown
  ? [Keys] extends [keyof Step]
    ? Step
    : Step & { readonly [Key in Exclude<Keys, keyof Step>]?: undefined }
  : never;

type FieldOf<Step> = Step extends { readonly fields: readonly (infer Field extends string)[] }
  ? Field
  : never;

/** Nothing if every field is a path in the form, or else a demand that names those that are not. */
type KnownFields<T, Field extends string> = [Field] extends [TypedPath<T, Field>]
  ? unknown
  : { unknownFields: Exclude<Field, TypedPath<T, Field>> };

/** What `useWizard` takes. */
export interface UseWizardProps<T, Steps extends readonly AnyStep[], Output = T> {
  /** Fields that are written as literals must be paths in the form. */
  steps: Steps & KnownFields<T, FieldOf<Steps[number]>>;
  /** The id or position of the step to open first, unless `step` or a draft names one. Those before it count as passed. */
  initialStep?: string | number | undefined;
  /** The slug of the step to show, as the URL has it. If a step before it fails, that one opens. */
  step?: string | null | undefined;
  /** Asks for a new `step`. With `replace` it corrects the present one, and should add nothing to the history. */
  onStepChange?: ((slug: string, options: { replace: boolean }) => unknown) | undefined;
  /**
   * Runs once the open step has passed. The wizard stays if it rejects, or sets a server's error that no other step owns.
   * The values are cleaned, but those of later steps have not been checked.
   */
  onNext?: ((step: NoInfer<Aligned<Steps[number]>>, values: Output) => unknown) | undefined;
}

/** Props for a step's heading. */
export interface HeadingProps {
  ref: (element: { focus(): void } | null) => void;
  tabIndex: -1;
}

/** Where a wizard is, and how to move it. */
export interface UseWizardReturn<T extends FieldValues, Step extends AnyStep = WizardStep, Output = T> {
  /** The open step. A wizard needs at least one that is relevant. */
  step: Aligned<StepState<Step>>;
  /** The position of the open step in `steps`. It follows that step when the list changes. */
  index: number;
  /** The relevant steps, each with its status. A step is the same object for as long as it is unchanged. */
  steps: StepState<Step>[];
  /** Whether no relevant step comes before the open one. */
  isFirst: boolean;
  /** Whether no relevant step comes after the open one. */
  isLast: boolean;
  /** Whether it is waiting for a check, `onNext`, a submit, or the form's first values. */
  isBusy: boolean;
  /** Props for the step's heading, which then takes the focus when the step changes, but not at first. */
  heading: HeadingProps;
  /** Makes the form's `onSubmit`, which is `next` on each step but the last, and `submit` there. */
  handleSubmit: FluentHandleSubmit<T, Output>;
  /** Checks the open step only. If it passes, runs `onNext` and moves on; if not, focuses its first bad field. */
  next: (event?: { preventDefault(): void }) => Promise<boolean>;
  /** Moves back, with no check. */
  back: () => void;
  /** Opens a step by id or position, with no check, and focuses the field named by `focus`. */
  goTo: (step: string | number, options?: { focus?: string }) => void;
  /** Opens the step that owns a field, with no check, and focuses the field's input. */
  goToField: (field: Scope<unknown> | string) => void;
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
