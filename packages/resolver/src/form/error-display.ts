import { isWithin, parsePath, type Key } from '@polyvalid/core/internal';
import type {
  FieldErrors,
  FieldValues,
  ResolverOptions,
  ResolverResult,
  UseFormProps,
  UseFormReturn,
} from 'react-hook-form';
import { BLOCKED } from '../errors/error-slots.js';
import { listErrors } from '../errors/list-errors.js';
import { asInput } from '../errors/registered-input.js';
import type { Problem } from '../errors/to-field-errors.js';
import { toResult } from '../errors/to-result.js';
import { memberAt } from '../values/member.js';
import { CheckedFields } from './checked-fields.js';
import { appearance, errorChanges, errorsByName, type ErrorChange } from './error-changes.js';
import { SERVER } from './server-errors.js';

/** A name that no field has. Triggering it updates `isValid`, and tells no field to render. */
const NO_FIELD = '~none';

/** What the display needs to know about the form. */
export interface DisplayedForm {
  form: UseFormReturn;
  props: Pick<UseFormProps, 'mode' | 'reValidateMode' | 'criteriaMode' | 'delayError'>;
  errors: FieldErrors;
  isSubmitted: boolean;
}

/** Decides which fields show their errors, and brings react-hook-form's errors in line through its public API. */
export class ErrorDisplay {
  readonly checked = new CheckedFields();
  /** The field that the user changed last. */
  editing: string | undefined;
  /** The `isValid` that react-hook-form was last given. */
  reportedValid: boolean | undefined;
  /** Set while `trigger` is being used to write errors: the resolver then answers with this. */
  writing: ((call: ResolverOptions<FieldValues>) => ResolverResult) | undefined;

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

  noteEdit(name: string, values: unknown): void {
    this.editing = name;
    this.#inputs.add(name);
    if (this.#mode === 'onChange' || this.#mode === 'all') this.checked.add(values, parsePath(name));
  }

  /** Notes problems that are being handed to react-hook-form. */
  noteOurs(problems: readonly Problem[]): void {
    for (const error of this.#errorsOf(problems).values()) this.#ours.add(appearance(error));
  }

  /** Whether a field's error follows the latest verdict. */
  follows(path: readonly Key[], values: unknown): boolean {
    if (this.checked.has(values, path)) return true;
    return (
      this.#mode !== 'onSubmit' && !!path.length && this.#state.form.getFieldState(path.join('.')).isTouched
    );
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
  forCall(
    problems: Problem[],
    values: unknown,
    { names = [], fields }: ResolverOptions<FieldValues>,
  ): Problem[] {
    const [name] = names;
    if (name === undefined || names.length > 1 || this.#inputs.has(name)) return problems;
    const path = parsePath(name);
    const input = asInput(memberAt(fields, path));
    if (!Array.isArray(memberAt(values, path)) || input?.refs || input?.ref.focus) return problems;
    const visible = new Set(this.visible(problems, values));
    return problems.filter((problem) => visible.has(problem) || problem.path.join('.') === name);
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
    isBlocked: (call: ResolverOptions<FieldValues>) => boolean,
  ): Promise<void> {
    const { form, errors } = this.#state;
    const visible = this.visible(problems, values);
    const shown = listErrors(errors);
    const isPending = (path: Key[]): boolean => pending.some((other) => isWithin(other, path));
    const changes = errorChanges(shown, this.#errorsOf(visible)).filter((change) =>
      this.#isDue(change, isPending(change.path), thaw),
    );
    this.#ours = new Set(shown.map(({ error }) => appearance(error)).filter((look) => this.#ours.has(look)));
    this.noteOurs(problems);

    if (BLOCKED in errors) form.clearErrors(BLOCKED);
    const targets = new Map<string, Key[]>();
    for (const { name, path, wanted } of changes) {
      // `trigger` would also end the field's `isValidating`.
      if (!wanted && isPending(path)) form.clearErrors(name || 'root');
      else {
        const target = this.#pathToWrite(path);
        targets.set(target.join('.') || 'root', target);
      }
    }
    const writes = [...targets].map(([name, path]) =>
      this.#write(name, (call) => {
        const within = visible.filter((problem) => isWithin(path, problem.path));
        const blocked = isBlocked(call);
        this.reportedValid = !blocked && !within.length;
        return toResult(within, values, blocked, call);
      }),
    );
    await Promise.all(writes);
  }

  /** Corrects `isValid` where no call from react-hook-form will. */
  async reportValidity(isValid: boolean): Promise<void> {
    if (this.reportedValid === isValid || this.reportedValid === undefined) return;
    this.reportedValid = isValid;
    const { form } = this.#state;
    if (isValid) return this.#write(NO_FIELD, (call) => toResult([], {}, false, call));
    form.setError(NO_FIELD, {});
    form.clearErrors(NO_FIELD);
  }

  #errorsOf(problems: readonly Problem[]): ReturnType<typeof errorsByName> {
    return errorsByName(problems, this.#state.props.criteriaMode === 'all');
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

  /** An input that holds a list or an object has its errors written as one. */
  #pathToWrite(path: Key[]): Key[] {
    const isInput = (_: Key, index: number): boolean => {
      const name = path.slice(0, index + 1).join('.');
      const { error } = this.#state.form.getFieldState(name);
      const isMirror = !!error?.ref && !Object.keys(error).includes('ref') && !error.root;
      return isMirror || this.#inputs.has(name);
    };
    return path.slice(0, path.findIndex(isInput) + 1 || undefined);
  }

  async #write(name: string, answer: NonNullable<ErrorDisplay['writing']>): Promise<void> {
    // `trigger` calls the resolver before its first await.
    this.writing = (call) => answer({ ...call, shouldUseNativeValidation: false });
    const written = this.#state.form.trigger(name);
    this.writing = undefined;
    await written;
  }
}
