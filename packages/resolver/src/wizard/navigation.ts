import { PathSet, type Key } from '@polyvalid/core/internal';
import type { BaseSyntheticEvent } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { errorsWithPaths } from '../errors/list-errors.js';
import { focusFirstError } from '../store/focus-error.js';
import type { FluentHandleSubmit } from '../store/form-actions.js';
import { SERVER } from '../store/server-errors.js';
import { warnOfUnseenErrors } from '../store/unseen-errors.js';
import { Owners } from './owners.js';
import type { Focus, Target } from './position.js';
import type { Progress } from './progress.js';
import { fieldsKey, pathsOf, type GivenStep, type Step } from './step.js';
import type { WizardForm } from './wizard-form.js';

/** The parts of a click that `nextButton` reads. */
export interface Click {
  detail: number;
  currentTarget: object;
  preventDefault(): void;
}

/** What the latest commit showed. */
export interface Shown {
  methods: UseFormReturn;
  steps: readonly Step[];
  index: number;
  isLoading: boolean;
  onNext: ((step: GivenStep, values: unknown) => unknown) | undefined;
}

interface NavigationHost {
  form: WizardForm;
  progress: Progress;
  move: (target: Target, focus?: Focus) => void;
  setBusy: (isBusy: boolean) => void;
}

/** Thrown from `onValid`, which is the one way to tell react-hook-form that a valid submit did not happen. */
const ABANDONED = new Error('The user left the step.');

/** React hands a form the submits of any form in a portal inside it. */
function isFromInnerForm(event: unknown): boolean {
  const { type, target, currentTarget } = (event ?? {}) as Partial<
    BaseSyntheticEvent<object, Element | null>
  >;
  return type === 'submit' && currentTarget?.tagName === 'FORM' && target !== currentTarget;
}

/** The ways to move a wizard, and what is under way. */
export class Navigation {
  readonly #host: NavigationHost;
  #shown!: Shown;
  #owners: Owners | undefined;
  #visit = 0;
  /** A `next` and a submit that are under way. Each is dropped when the user leaves the step. */
  #leaving: { moves?: Promise<boolean> } | undefined;
  #submitting: object | undefined;
  #isSending = false;

  constructor(host: NavigationHost) {
    this.#host = host;
  }

  get shown(): Shown {
    return this.#shown;
  }

  get owners(): Owners {
    return (this.#owners ??= new Owners(this.#shown.steps));
  }

  show(shown: Shown): void {
    this.#shown = shown;
    this.#owners = undefined;
  }

  /** The user can also leave a step by the browser's Back button. */
  noteVisit(visit: number): void {
    if (visit !== this.#visit && (this.#leaving || this.#submitting)) this.#drop();
    this.#visit = visit;
  }

  readonly goTo = (step: Target, options?: { focus?: string }): void => {
    this.#drop();
    this.#host.move(step, options?.focus === undefined ? undefined : { field: options.focus });
  };

  readonly back = (): void => this.goTo(this.#shown.index - 1);

  readonly goToField = (field: string | { name: string }): void => {
    const name = typeof field === 'string' ? field : field.name;
    this.goTo({ field: name }, { focus: name });
  };

  readonly next = async (event?: { preventDefault(): void }): Promise<boolean> => {
    if (isFromInnerForm(event)) return false;
    event?.preventDefault();
    const { steps, index, isLoading } = this.#shown;
    const step = steps[index];
    if (!step || isLoading) return false;
    if (this.#leaving) return this.#leaving.moves ?? false;
    const mine: { moves?: Promise<boolean> } = (this.#leaving = {});
    this.#host.progress.hasUserActed = true;
    this.#tellBusy();
    try {
      return await (mine.moves = this.#leave(step, () => this.#leaving === mine));
    } finally {
      if (this.#leaving === mine) this.#leaving = undefined;
      this.#tellBusy();
    }
  };

  readonly submit: FluentHandleSubmit<FieldValues> = (onValid, onInvalid, options) => async (event) => {
    if (isFromInnerForm(event)) return undefined;
    event?.preventDefault?.();
    if (this.#submitting || this.#isSending || this.#shown.isLoading) return undefined;
    const { form, progress, move } = this.#host;
    const mine = (this.#submitting = {});
    this.#tellBusy();
    const handler = (this.#shown.methods.handleSubmit as FluentHandleSubmit<FieldValues>)(
      async (values) => {
        if (this.#submitting !== mine) throw ABANDONED;
        progress.markPassed(this.#shown.steps);
        this.#isSending = true;
        try {
          return await onValid(values, event);
        } finally {
          this.#isSending = false;
        }
      },
      (errors) => {
        progress.markPassed(this.#shown.steps);
        if (this.#submitting !== mine) return undefined;
        if (!onInvalid && form.store) warnOfUnseenErrors(form.store);
        return onInvalid?.(errors, event);
      },
      options,
    );
    try {
      const result = await handler(event);
      // By now the errors include what `onValid` passed to `setServerErrors`.
      const { steps } = this.#shown;
      const bad = steps[form.haveErrors(steps).indexOf(true)];
      if (bad && this.#submitting === mine) move(bad.id, { firstError: true });
      return result as never;
    } catch (error) {
      if (error !== ABANDONED) throw error;
      return undefined;
    } finally {
      if (this.#submitting === mine) this.#submitting = undefined;
      this.#tellBusy();
    }
  };

  readonly handleSubmit: FluentHandleSubmit<FieldValues> = (onValid, onInvalid, options) => async (event) => {
    const { steps, index } = this.#shown;
    if (index >= steps.length - 1) return (await this.submit(onValid, onInvalid, options)(event)) as never;
    await this.next(event);
    return undefined;
  };

  readonly nextButton = {
    onClick: (click: Click): void => {
      const { type, form } = click.currentTarget as Partial<HTMLButtonElement>;
      // The second half of a double click lands on the next step's button.
      if (click.detail > 1) click.preventDefault();
      else if (type !== 'submit' || !form) void this.next();
    },
  };

  #drop(): void {
    this.#leaving = this.#submitting = undefined;
    this.#tellBusy();
  }

  #tellBusy(): void {
    this.#host.setBusy(!!(this.#leaving || this.#submitting) || this.#isSending);
  }

  async #leave(step: Step, isWanted: () => boolean): Promise<boolean> {
    const { form, progress } = this.#host;
    const { resets } = progress;
    const openStep = (): Step | undefined => this.#shown.steps[this.#shown.index];
    // A reset may give the open row a new id.
    const isOpen = (): boolean => isWanted() && (openStep()?.id === step.id || progress.resets !== resets);
    const stay = (): false => {
      focusFirstError(form.control, new PathSet(pathsOf(openStep() ?? step)));
      return false;
    };

    const passes = await this.#check(step, isWanted);
    // The user may have left the step, or moved its row, during a slow check.
    if (!isOpen() || fieldsKey(openStep() ?? step) !== fieldsKey(step)) return false;
    if (!passes) return stay();
    const { onNext } = this.#shown;
    if (onNext) {
      this.#clearErrors(step);
      await onNext((openStep() ?? step).given, form.cleaned(form.control.values));
      if (!isOpen()) return false;
      if (this.#errorsAgainst(openStep() ?? step).length) return stay();
    }
    progress.markPassed([openStep() ?? step], { isRenamed: progress.resets !== resets });
    this.goTo({ after: (openStep() ?? step).id });
    return true;
  }

  async #check(step: Step, isWanted: () => boolean): Promise<boolean> {
    const { progress } = this.#host;
    const { resets } = progress;
    const names = step.fields.map(({ name }) => name);
    if (!names.length) return true;
    const wereSaves = progress.watchResets();
    const passes = await this.#shown.methods.trigger(names.includes('') ? undefined : names);
    if (progress.resets === resets) return passes;
    // A reset ends a check, but an autosave's should not cost the user a click.
    return wereSaves() && isWanted() && this.#check(step, isWanted);
  }

  /** The step's own errors, and those from a server that no step owns, as when a whole request has failed. */
  #errorsAgainst(step: Step): Key[][] {
    const own = new PathSet(pathsOf(step));
    return errorsWithPaths(this.#host.form.control.state.errors)
      .filter(({ path, error }) => own.hasAround(path) || (error.type === SERVER && !this.owners.has(path)))
      .map(({ path }) => path);
  }

  /** What a passing step still shows is a server's error that no edit can clear. If it holds, it will come again. */
  #clearErrors(step: Step): void {
    const left = this.#errorsAgainst(step);
    if (left.length) this.#shown.methods.clearErrors(left.map((path) => path.join('.') || 'root'));
  }
}
