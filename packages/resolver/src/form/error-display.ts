import type { Key } from '@polyvalid/core/internal';
import type { FieldError, UseFormProps } from 'react-hook-form';
import { placedErrors } from '../errors/list-errors.js';
import { setValidity } from '../errors/native-validation.js';
import { toFieldErrors, type Problem } from '../errors/to-field-errors.js';
import { decide, type Decision, type FormFacts } from './display-rules.js';
import type { FieldHistory } from './field-history.js';
import type { FormControl } from './form-control.js';
import type { FormVerdict } from './form-verdict.js';
import { alone, handOver, isOwnError, OWN_ERROR, shows, withAppErrors } from './own-errors.js';
import { isInside, type Place, type Places } from './places.js';
import { SERVER } from './server-errors.js';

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
  verdict: FormVerdict;
  fromServer: readonly Problem[];
  form: FormFacts;
  options: Pick<UseFormProps, 'criteriaMode' | 'shouldUseNativeValidation'>;
}

/** Compares the errors in react-hook-form's state with the verdict, and writes the differences that are due. */
export class ErrorDisplay {
  readonly #control: FormControl;
  readonly #places: Places;
  readonly #history: FieldHistory;
  /** The fields that failed the last verdict, and whether each showed it. */
  #failed = new Map<Place, { wasShown: boolean }>();

  constructor(control: FormControl, places: Places, history: FieldHistory) {
    this.#control = control;
    this.#places = places;
    this.#history = history;
  }

  /** These are in an answer that react-hook-form is about to show. */
  leaveToForm(problems: readonly Problem[]): void {
    for (const { path } of problems) this.#failed.set(this.#places.at(path), { wasShown: true });
  }

  /** The next update treats these as new. */
  treatAsNew(problems: readonly Problem[]): void {
    for (const { path } of problems) this.#failed.delete(this.#places.at(path));
  }

  /** A list action may drop errors that still hold, as `update` does with its row's. */
  restoreWithin(list: Place): void {
    for (const [place, { wasShown }] of this.#failed) {
      if (wasShown && isInside(place, list)) this.#failed.delete(place);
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

    for (const [place, field] of fields) {
      const { path, problems, shown } = field;
      const decision = this.#decide(field, !failedBefore.has(place), wanted);
      if (decision === 'handOver') handOver(shown!);
      const stays = !!shown && decision === 'leave';
      if (stays) next.push({ path, errorCode: shown.type, errorMessage: '', shown: alone(shown) });
      if (decision === 'show') next.push(...problems);
      if (decision === 'show' || decision === 'hide') changed.push(path);

      const isShown = stays || decision === 'show';
      if (isShown && !isFromServer(field)) this.#history.markChecked(place);
      if (problems.some(({ errorCode }) => errorCode !== SERVER))
        this.#failed.set(place, { wasShown: isShown });
      hasAppErrors ||= field.hasAppError || decision === 'handOver';
    }
    this.#history.noteShown();

    if (changed.length) this.#write(next, changed, wanted.options);
    if (wanted.options.shouldUseNativeValidation) {
      const passed = [...failedBefore.keys()].filter((place) => !this.#failed.has(place));
      this.#tellBrowser([...changed, ...passed.map((place) => this.#places.pathOf(place) ?? [])]);
    }
    return hasAppErrors;
  }

  #fields({ verdict, fromServer }: Wanted): Map<Place, Field> {
    const fields = new Map<Place, Field>();
    const fieldAt = (path: Key[]): Field => {
      const place = this.#places.at(path);
      if (!fields.has(place)) fields.set(place, { path, problems: [], shown: undefined, hasAppError: false });
      return fields.get(place)!;
    };
    for (const problem of [...fromServer, ...verdict.errors]) fieldAt(problem.path).problems.push(problem);
    for (const { path, error } of placedErrors(this.#control.state.errors)) {
      if (isOwnError(error)) fieldAt(path).shown = error;
      else fieldAt(path).hasAppError = true;
    }
    return fields;
  }

  #decide(field: Field, hasJustFailed: boolean, { verdict, form }: Wanted): Decision {
    const { path, problems, shown } = field;
    if (shown && shows(shown, problems)) return 'leave';
    if (isFromServer(field)) return 'show';
    if (!shown && (field.hasAppError || !hasJustFailed)) return 'leave';
    const history = this.#history.of(path);
    if (shown?.type === SERVER && !history.wasReset) return 'hide';
    const isPending = verdict.isPendingAt(path);
    return decide(
      { ...history, isShown: !!shown, isFailing: problems.length > 0, hasJustFailed, isPending },
      form,
    );
  }

  #write(problems: Problem[], changed: Key[][], { criteriaMode }: Wanted['options']): void {
    const control = this.#control;
    const ours = toFieldErrors(problems, control.values, { fields: control.fields, criteriaMode }, OWN_ERROR);
    const names = changed.map((path) => control.inputAround(path)?.name ?? path.join('.'));
    control.setErrors(withAppErrors(ours, control.state.errors), new Set(names));
  }

  #tellBrowser(paths: Key[][]): void {
    for (const path of paths) {
      const input = this.#control.inputAround(path);
      if (input) setValidity(input, this.#control.state.errors);
    }
  }
}

function isFromServer({ problems }: Field): boolean {
  return problems[0]?.errorCode === SERVER;
}
