import { isWithin, PathSet, type Key } from '@polyvalid/core/internal';
import type { ResolverResult } from 'react-hook-form';
import type { RuleSets } from '../resolver/request.js';
import type { Validation } from '../resolver/validation.js';
import type { Problem } from '../errors/to-field-errors.js';
import { toResult, type Call } from '../resolver/to-result.js';
import { parseName } from '../values/member.js';
import { follows } from './display/display-rules.js';
import type { FormEvent } from '../rhf/form-events.js';
import { awaitsValues, factsOf, type FormParts } from './form-parts.js';
import type { Updater } from './updater.js';
import { OWN_ERROR } from './display/own-errors.js';

/** How the validation for a submit or a `trigger` ended. */
export type Ending =
  | { kind: 'passed' | 'cancelled' }
  | { kind: 'failed'; problems: readonly Problem[] }
  | { kind: 'threw'; error: unknown };

/** A submit or a `trigger`. Someone is waiting for it, so its checks start at once. */
export interface Action {
  kind: 'submit' | 'triggerAll' | 'triggerSome';
  ruleSets?: RuleSets;
  onEnd?: (ending: Ending) => void;
}

/** Why react-hook-form calls. With `'validity'` it names every field, and wants to know only `isValid`. */
type Purpose = Action['kind'] | 'fields' | 'list' | 'validity';

/** The resolver of a `useFluentForm`. Unlike `fluentResolver`, it knows what each call is for. */
export class FormResolver {
  readonly #parts: FormParts;
  readonly #updater: Updater;
  /** The lists whose rows were just added, removed or moved. `useFieldArray` may validate each after it renders. */
  readonly #changedLists = new Set<string>();
  #nextAction: Action | undefined;
  #waitingCalls = 0;

  constructor(parts: FormParts, updater: Updater) {
    this.#parts = parts;
    this.#updater = updater;
  }

  /** Runs `begin` as `action`. It must call the resolver before its first await, as react-hook-form's methods do. */
  perform<Result>(action: Action, begin: () => Result): Result {
    this.#parts.values.collect();
    this.#parts.keepsIsValid = false;
    this.#updater.release();
    this.#nextAction = action;
    try {
      return begin();
    } finally {
      this.#nextAction = undefined;
    }
  }

  hear(event: FormEvent): void {
    // The methods of `createFormControl` are not wrapped. A submit calls the resolver right after it says it has begun.
    if (event.kind === 'submitStart' && !this.#nextAction) {
      this.#parts.values.collect();
      this.#nextAction = { kind: 'submit' };
    }
    if (event.kind === 'listAction') this.#changedLists.add(event.path.join('.'));
    if (event.kind === 'listRendered') this.#changedLists.delete(event.path.join('.'));
  }

  async resolve(call: Call): Promise<ResolverResult> {
    const action = this.#nextAction;
    this.#nextAction = undefined;
    const { names = [] } = call;
    const purpose = action?.kind ?? this.#purposeOf(names);
    const isWhole = purpose === 'submit' || purpose === 'triggerAll' || purpose === 'validity';
    const paths = isWhole ? [[]] : names.map(parseName);
    const parts = this.#parts;
    const { values } = parts.control;
    const unknown = { values, output: values, pending: [[]] };
    if (purpose === 'validity' && awaitsValues(parts)) return toResult([], unknown, call);
    this.#begin(purpose, paths, action);

    let validation: Validation | undefined;
    let ending: Ending | undefined;
    let hasWaited = false;
    if (action) parts.waitingActions++;
    try {
      const decision = parts.validation.decide(
        isWhole ? {} : { names, isNoSubmit: true },
        action ? 'now' : 'afterPause',
        purpose === 'submit',
      );
      hasWaited = decision instanceof Promise;
      validation = decision instanceof Promise ? await this.#wait(decision, action && paths) : decision;
      if (!validation) ending = { kind: 'cancelled' };
    } catch (error) {
      ending = { kind: 'threw', error };
    }
    if (action) parts.waitingActions--;

    // The call's own validation: by now the latest may be another action's, under other rule sets.
    const known =
      ending?.kind === 'cancelled'
        ? []
        : (validation ? parts.validation.resultOf(validation) : parts.validation.latest).errors;
    const problems = this.#problemsFor(known, purpose, paths);
    if (action) {
      // Rows may have been added while it waited.
      if (hasWaited && validation) for (const path of paths) parts.history.markCheckedWithin(path);
      const asked = new PathSet(paths);
      const found = problems.filter(({ path }) => asked.hasAround(path));
      parts.display.leaveToForm(found);
      const isRefused = found.some((problem) => known.includes(problem) || parts.server.blocks(problem));
      ending ??= isRefused ? { kind: 'failed', problems: found } : { kind: 'passed' };
      // Of two submits that waited together, the errors on show are those of the last to end.
      if (purpose === 'submit' && validation) parts.validation.setSubmitRuleSets(action.ruleSets);
      if (purpose === 'submit' && ending.kind === 'passed') parts.server.noteSent(validation!.output);
      action.onEnd?.(ending);
      this.#updater.soon();
    }
    return toResult(problems, validation ?? unknown, call, OWN_ERROR);
  }

  #purposeOf(names: readonly string[]): Purpose {
    const { control } = this.#parts;
    if (names.length === 1 && !control.isMovingRows && this.#changedLists.delete(names[0]!)) return 'list';
    return control.isEveryName(names) ? 'validity' : 'fields';
  }

  #begin(purpose: Purpose, paths: Key[][], action: Action | undefined): void {
    const { history, server, validation } = this.#parts;
    if (purpose === 'validity' || purpose === 'list') return;
    for (const path of paths) history.markCheckedWithin(path);
    if (action) history.noteOtherEvent();
    if (purpose !== 'submit') return;
    server.dropUnfixable();
    validation.setSubmitRuleSets(action!.ruleSets);
  }

  /** While an action waits for a slow check, the errors that are known under its `paths` show. */
  async #wait(
    decision: Promise<Validation | undefined>,
    paths: Key[][] | undefined,
  ): Promise<Validation | undefined> {
    const parts = this.#parts;
    // Checks that answer at once are done before any timer, and the form renders only once.
    const timer = paths && setTimeout(() => this.#updater.showErrorsWithin(paths));
    this.#waitingCalls++;
    try {
      return await decision;
    } finally {
      clearTimeout(timer);
      if (!--this.#waitingCalls) parts.control.endValidating();
    }
  }

  #problemsFor(errors: readonly Problem[], purpose: Purpose, paths: Key[][]): readonly Problem[] {
    const parts = this.#parts;
    const { server, history } = parts;
    // react-hook-form replaces what shows under the names of a call, so the server's errors there must be in the result.
    const isReplaced = ({ path }: Problem): boolean =>
      purpose !== 'validity' && purpose !== 'submit' && paths.some((asked) => isWithin(asked, path));
    const fromServer = server.current().filter((problem) => server.blocks(problem) || isReplaced(problem));
    if (purpose !== 'list') return fromServer.length ? [...fromServer, ...errors] : errors;

    // `useFieldArray` shows all that it is given for its list, so it gets nothing for new rows and untouched fields.
    const form = factsOf(parts);
    const isDue = (problem: Problem): boolean =>
      isReplaced(problem) &&
      (problem.path.length === paths[0]!.length || follows(history.of(problem.path), form));
    return [...fromServer, ...errors.filter(isDue)];
  }
}
