import { isAdvice, PathSet } from '@polyvalid/core/internal';
import { errorsWithPaths } from '../errors/list-errors.js';
import { fieldPath } from '../errors/to-field-errors.js';
import { peek, resolverSettings } from '../resolver/peek.js';
import type { Validation } from '../resolver/validation.js';
import { findCheckboxes } from '../rhf/checkboxes.js';
import type { FormControl } from '../rhf/form-control.js';
import type { FormStore } from '../store/form-store.js';
import { selectIsChecking, selectRules } from '../store/selectors.js';
import { SERVER } from '../store/server-errors.js';
import { draftLinks, type DraftLink } from '../store/wizard-link.js';
import { snapshot } from '../values/snapshot.js';
import { pathsOf, type Step } from './step.js';

/** What is known of a step's rules. With `'unasked'` they hold, but for an async check that nobody has asked for. */
export type Standing = 'passes' | 'unasked' | 'checking' | 'fails';

/** What a wizard asks of its form. A plain `useForm` has no store, and knows less. */
export class WizardForm {
  constructor(
    readonly control: FormControl,
    readonly store: FormStore | undefined,
  ) {}

  get draft(): DraftLink | undefined {
    return this.store && draftLinks.get(this.store);
  }

  /** Whether async `defaultValues` or a draft have yet to arrive. */
  get isLoading(): boolean {
    return (this.store ?? this.control).state.isLoading || !!this.draft?.isRestoring;
  }

  isRelevant({ fields }: Step): boolean {
    const { store } = this;
    return !store || !fields.length || fields.some((field) => selectRules(store.state, field).isRelevant);
  }

  /** Whether each of a step's fields has been validated. */
  isChecked({ fields }: Step): boolean {
    return fields.length > 0 && fields.every(({ path }) => this.store?.state.isChecked(path));
  }

  standingOf(step: Step): Standing {
    // A plain `useForm` checks a closed step only when it is asked to.
    if (!this.store) return 'unasked';
    const { state } = this.store;
    const { result } = state;
    const paths = pathsOf(step);
    if (paths.some((path) => result.hasErrorWithin(path) || result.hasFaultWithin(path))) return 'fails';
    if (paths.some((path) => selectIsChecking(state, path))) return 'checking';
    return paths.some((path) => result.isWaitingWithin(path)) ? 'unasked' : 'passes';
  }

  /** Whether each step has errors showing. */
  haveErrors(steps: readonly Step[]): boolean[] {
    const shown = new PathSet(errorsWithPaths(this.control.state.errors).map(({ path }) => path));
    return steps.map((step) => pathsOf(step).some((path) => shown.hasWithin(path)));
  }

  /** The first of these steps that is known to fail. It shows no error, and starts no request. */
  firstFailing(steps: readonly Step[]): Step | undefined {
    if (!steps.length) return undefined;
    const { control, store } = this;
    const refused = errorsWithPaths(control.state.errors).filter(
      ({ error }) => !store || error.type === SERVER,
    );
    const failing = new PathSet(
      [...refused, ...(store?.state.currentResult().errors ?? [])].map(({ path }) => path),
    );
    for (const failure of (!store && this.#peek(control.values)?.failures) || []) {
      if (!isAdvice(failure)) failing.add(fieldPath(failure, control.values));
    }
    return steps.find((step) => pathsOf(step).some((path) => failing.hasWithin(path)));
  }

  /** A cleaned copy of some values. */
  cleaned(values: unknown): unknown {
    const copy = snapshot(values);
    return this.store ? this.store.state.outputFor(copy) : (this.#peek(copy)?.output ?? copy);
  }

  /** Only a `fluentResolver` can be asked quietly. */
  #peek(values: unknown): Validation | undefined {
    const { options, fields } = this.control;
    const settings = options.resolver && resolverSettings.get(options.resolver);
    const { context } = options;
    return (
      settings && peek({ ...settings, context, values: () => values, checkboxes: findCheckboxes(fields) })
    );
  }
}
