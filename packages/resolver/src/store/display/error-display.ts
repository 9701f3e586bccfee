import { PathSet, type Key } from '@polyvalid/core/internal';
import type { FieldError, UseFormProps } from 'react-hook-form';
import { errorsWithPaths } from '../../errors/list-errors.js';
import { setValidity } from '../../errors/native-validation.js';
import { toFieldErrors, type Problem } from '../../errors/to-field-errors.js';
import { decide, type Decision, type FieldFacts, type FormFacts, type Standing } from './display-rules.js';
import type { FieldHistory } from './field-history.js';
import type { FormControl } from '../../rhf/form-control.js';
import type { FormResult } from '../form-result.js';
import { alone, handOver, isOwnError, OWN_ERROR, shows, withAppErrors } from './own-errors.js';
import { isInside, type FieldNode, type FieldTree } from '../field-tree.js';
import { SERVER } from '../server-errors.js';

/** A field that shows an error, or has a reason to. */
interface Field {
  path: Key[];
  /** The server's first, and then the validator's. */
  problems: Problem[];
  shown: FieldError | undefined;
  hasAppError: boolean;
}

/** What the errors are to be brought in line with. */
interface Wanted {
  result: FormResult;
  fromServer: readonly Problem[];
  form: FormFacts;
  options: Pick<UseFormProps, 'criteriaMode' | 'shouldUseNativeValidation'>;
}

const sourceOf = (code: string): 'server' | 'validator' => (code === SERVER ? 'server' : 'validator');

/** Compares the errors in react-hook-form's state with the result, and writes the differences that are due. */
export class ErrorDisplay {
  readonly #control: FormControl;
  readonly #tree: FieldTree;
  readonly #history: FieldHistory;
  /** The fields that failed the last result, or still showed an error. */
  #failed = new Map<FieldNode, Standing>();

  constructor(control: FormControl, tree: FieldTree, history: FieldHistory) {
    this.#control = control;
    this.#tree = tree;
    this.#history = history;
  }

  /** These are in a result that react-hook-form is about to show. */
  leaveToForm(problems: readonly Problem[]): void {
    for (const { path } of problems) this.#failed.set(this.#tree.at(path), 'shown');
  }

  /** These show at the next update, whatever has happened to their fields. */
  insistOn(problems: readonly Pick<Problem, 'path'>[]): void {
    for (const { path } of problems) this.#failed.set(this.#tree.at(path), 'owed');
  }

  /** A list action may drop errors that still hold, as `update` does with its row's. */
  restoreWithin(list: FieldNode): void {
    for (const [node, standing] of this.#failed) {
      if (standing === 'shown' && isInside(node, list)) this.#failed.set(node, 'owed');
    }
  }

  /** Errors that outlive a reset were kept on purpose, and are left alone from then on as if the app had set them. */
  handOverWithin(reset: PathSet, except: readonly Problem[]): void {
    const stillHeld = new PathSet(except.map(({ path }) => path));
    for (const { path, error } of errorsWithPaths(this.#control.state.errors)) {
      if (isOwnError(error) && reset.hasAround(path) && !stillHeld.has(path)) handOver(error);
    }
  }

  /** Returns whether the app has errors of its own showing. */
  update(wanted: Wanted): boolean {
    const fields = this.#fields(wanted);
    const failedBefore = this.#failed;
    const next: Problem[] = [];
    const changed: Key[][] = [];
    let hasAppErrors = false;
    this.#failed = new Map();

    for (const [node, field] of fields) {
      const { path, problems, shown } = field;
      const decision = this.#decide(field, failedBefore.get(node), wanted);
      const stays = !!shown && decision === 'leave';
      if (stays) next.push({ path, errorCode: shown.type, errorMessage: '', shown: alone(shown) });
      if (decision === 'show') next.push(...problems);
      if (decision === 'show' || decision === 'hide') changed.push(path);

      const isShown = (stays || decision === 'show') && problems[0]?.errorCode !== SERVER;
      if (isShown) this.#history.markChecked(node);
      if (isShown || problems.some(({ errorCode }) => errorCode !== SERVER)) {
        this.#failed.set(node, isShown ? 'shown' : 'quiet');
      }
      hasAppErrors ||= field.hasAppError;
    }

    if (changed.length) this.#write(next, changed, wanted.options);
    if (wanted.options.shouldUseNativeValidation) {
      const passed = [...failedBefore.keys()].filter((node) => !this.#failed.has(node));
      this.#tellBrowser([...changed, ...passed.map((node) => this.#tree.pathOf(node) ?? [])]);
    }
    return hasAppErrors;
  }

  #fields({ result, fromServer }: Wanted): Map<FieldNode, Field> {
    const fields = new Map<FieldNode, Field>();
    const fieldAt = (path: Key[]): Field => {
      const node = this.#tree.at(path);
      if (!fields.has(node)) fields.set(node, { path, problems: [], shown: undefined, hasAppError: false });
      return fields.get(node)!;
    };
    for (const problem of [...fromServer, ...result.errors]) fieldAt(problem.path).problems.push(problem);
    for (const { path, error } of errorsWithPaths(this.#control.state.errors)) {
      if (isOwnError(error)) fieldAt(path).shown = error;
      else fieldAt(path).hasAppError = true;
    }
    return fields;
  }

  #decide(field: Field, before: Standing | undefined, { result, form }: Wanted): Decision {
    const { path, problems, shown, hasAppError } = field;
    if (shown ? shows(shown, problems) : !problems.length) return 'leave';
    const facts: FieldFacts = {
      shown: shown ? sourceOf(shown.type) : hasAppError ? 'app' : undefined,
      wanted: problems[0] && sourceOf(problems[0].errorCode),
      before,
      isPending: result.isPendingAt(path),
      history: () => this.#history.of(path),
    };
    return decide(facts, form);
  }

  #write(problems: Problem[], changed: Key[][], { criteriaMode }: Wanted['options']): void {
    const control = this.#control;
    const ours = toFieldErrors(problems, control.values, { fields: control.fields, criteriaMode }, OWN_ERROR);
    const names = changed.map((path) => (control.inputAround(path)?.path ?? path).join('.'));
    control.setErrors(withAppErrors(ours, control.state.errors), new Set(names));
  }

  #tellBrowser(paths: Key[][]): void {
    for (const path of paths) {
      const input = this.#control.inputAround(path)?.input;
      if (input) setValidity(input, this.#control.state.errors);
    }
  }
}
