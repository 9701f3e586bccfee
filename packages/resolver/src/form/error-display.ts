import { isAt, isWithin, parsePath, type Key } from '@polyvalid/core/internal';
import type { FieldErrors, UseFormProps, UseFormReturn } from 'react-hook-form';
import { BLOCKED, isMirror } from '../errors/error-slots.js';
import { listErrors } from '../errors/list-errors.js';
import { asInput } from '../errors/registered-input.js';
import type { Problem } from '../errors/to-field-errors.js';
import { memberAt } from '../values/member.js';
import { CheckedFields } from './checked-fields.js';
import { appearance, errorChanges, errorsByName, type ErrorChange } from './error-changes.js';
import type { Call, ErrorWriter } from './error-writer.js';
import { SERVER } from './server-errors.js';

/** What the display needs to know about the form. */
export interface DisplayedForm {
  form: UseFormReturn;
  props: Pick<UseFormProps, 'mode' | 'reValidateMode' | 'criteriaMode' | 'delayError'>;
  errors: FieldErrors;
  isSubmitted: boolean;
  writer: ErrorWriter;
}

/** Decides which fields show their errors, and which of those on show have to change. */
export class ErrorDisplay {
  readonly checked = new CheckedFields();
  /** The field that the user changed last. */
  editing: string | undefined;

  readonly #state: DisplayedForm;
  readonly #inputs = new Set<string>();
  /** The errors that came from us. Any other was set by the app, and is left alone. */
  #ours = new Set<string>();

  constructor(state: DisplayedForm) {
    this.#state = state;
  }

  /** The mode in force now. */
  get #mode(): NonNullable<UseFormProps['mode']> {
    const { props, isSubmitted } = this.#state;
    const { mode = 'onSubmit', reValidateMode = 'onChange' } = props;
    return isSubmitted && mode !== 'all' ? reValidateMode : mode;
  }

  /** Whether the app asked for no validation between one submit and the next. */
  get #isFrozen(): boolean {
    return this.#state.isSubmitted && this.#mode === 'onSubmit';
  }

  get #keepsAll(): boolean {
    return this.#state.props.criteriaMode === 'all';
  }

  noteEdit(name: string, values: unknown): void {
    this.editing = name;
    this.#inputs.add(name);
    if (this.#mode === 'onChange' || this.#mode === 'all') this.checked.add(values, parsePath(name));
  }

  /** Notes problems that are being handed to react-hook-form. */
  noteOurs(problems: readonly Problem[]): void {
    for (const [, error] of errorsByName(problems, this.#keepsAll).values())
      this.#ours.add(appearance(error));
  }

  /** Whether a field's error follows the latest verdict. */
  follows(path: readonly Key[], values: unknown): boolean {
    const field = this.#inputAround(path) ?? path;
    if (this.checked.has(values, path) || this.checked.has(values, field)) return true;
    if (this.#mode === 'onSubmit' || !field.length) return false;
    return this.#state.form.getFieldState(field.join('.')).isTouched;
  }

  /** Whether a followed field may get a new error now, or has to wait for a blur or a submit. */
  mayAlarm(path: readonly Key[]): boolean {
    return !this.#isFrozen && !(this.#mode === 'onBlur' && this.#isBeingEdited(path));
  }

  /** The problems that should be showing. */
  visible(problems: readonly Problem[], values: unknown): Problem[] {
    for (const { name, error } of listErrors(this.#state.errors)) {
      if (this.#ours.has(appearance(error))) this.checked.add(values, parsePath(name));
    }
    return problems.filter(({ path, errorCode }) => errorCode === SERVER || this.follows(path, values));
  }

  /**
   * The problems to answer a call from react-hook-form with. After rows are added, removed or moved, `useFieldArray`
   * shows all that it is given for its list, so it gets none for new rows and untouched fields.
   */
  forCall(problems: Problem[], values: unknown, { names = [], fields }: Call): Problem[] {
    const [name] = names;
    if (name === undefined || names.length > 1 || this.#inputs.has(name)) return problems;
    const path = parsePath(name);
    const input = asInput(memberAt(fields, path));
    if (!Array.isArray(memberAt(values, path)) || input?.refs || input?.ref.focus) return problems;
    const visible = new Set(this.visible(problems, values));
    return problems.filter((problem) => visible.has(problem) || isAt(path, problem.path));
  }

  /**
   * Writes the errors that differ, each under its own name, so that no other field renders.
   *
   * @param pending Paths whose checks have not answered.
   * @param thaw Whether to rewrite errors even between submits under `reValidateMode: 'onSubmit'`.
   * @param isBlocked Whether the form is invalid, asked once for each write.
   */
  async update(
    problems: readonly Problem[],
    values: unknown,
    pending: readonly Key[][],
    thaw: boolean,
    isBlocked: (call: Call) => boolean,
  ): Promise<void> {
    const { form, errors, writer } = this.#state;
    const visible = this.visible(problems, values);
    const shown = listErrors(errors);
    const isPending = (path: Key[]): boolean => pending.some((other) => isAt(other, path));
    const foreign = shown.filter(({ error }) => !this.#ours.has(appearance(error)));
    const changes = errorChanges(shown, visible, this.#keepsAll).filter((change) =>
      this.#isDue(change, isPending(change.path), thaw),
    );
    // Messages can hold what was typed, so there is no end to them. Those on show must stay known.
    if (this.#ours.size > 1000 + problems.length) {
      this.#ours = new Set(
        shown.map(({ error }) => appearance(error)).filter((look) => this.#ours.has(look)),
      );
    }
    this.noteOurs(problems);

    if (BLOCKED in errors) form.clearErrors(BLOCKED);
    const writes = new Map<string, Promise<void>>();
    for (const { name, path, wanted } of changes) {
      const input = this.#inputAround(path);
      const key = input?.join('.') ?? name;
      // A write would also end the field's `isValidating`.
      if (!wanted && isPending(path)) form.clearErrors(name || 'root');
      else if (!writes.has(key))
        writes.set(key, writer.write(input ?? path, visible, values, !!input, isBlocked));
    }
    await Promise.all(writes.values());
    // A write replaces all that is under its name, the app's own errors too.
    for (const { name, error } of writes.size ? foreign : []) {
      if (form.getFieldState(name || 'root').error) continue;
      if (![...writes.keys()].some((written) => name.startsWith(`${written || 'root'}.`))) continue;
      form.setError(name, error);
      writer.reportedValid = false;
    }
  }

  #isBeingEdited(path: readonly Key[]): boolean {
    return this.editing !== undefined && isWithin(parsePath(this.editing), path);
  }

  #isDue({ path, shown, wanted }: ErrorChange, isPending: boolean, thaw: boolean): boolean {
    if (wanted?.type === SERVER || shown?.type === SERVER)
      return wanted?.type === SERVER || this.#ours.has(appearance(shown!));
    if (shown && !this.#ours.has(appearance(shown))) return false;
    if (this.#isFrozen) return thaw && !!shown && !!wanted;
    // An error stays until its check answers again, unless it is about text that the user is replacing.
    if (!wanted) return !isPending || this.#isBeingEdited(path);
    if (shown) return true;
    return this.mayAlarm(path) && !(this.#state.props.delayError && this.#isBeingEdited(path));
  }

  /** The input at or around a path, if one is known. One that holds a list or an object has its errors as one. */
  #inputAround(path: readonly Key[]): Key[] | undefined {
    const index = path.findIndex((_, i) => {
      const name = path.slice(0, i + 1).join('.');
      if (this.#inputs.has(name)) return true;
      const node = memberAt(this.#state.errors, path.slice(0, i + 1));
      return isMirror(node) && !!node.ref && !node.root;
    });
    return index < 0 ? undefined : path.slice(0, index + 1);
  }
}
