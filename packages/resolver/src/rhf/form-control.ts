// The one file that reaches into react-hook-form's `control`. Its public methods cannot say what is showing without a
// subscription, or change one error or `isValid` without side effects. The members used here are in its published
// `Control` type, and the tests run on the oldest, the newest and the next version.
import type { Key } from '@polyvalid/core/internal';
import type { Control, EventType, FieldErrors, FieldValues, FormState, UseFormProps } from 'react-hook-form';
import { BLOCKED } from '../errors/error-slots.js';
import { asInput, type Input } from './registered-input.js';
import { member, memberAt } from '../values/member.js';

/** What happened to a form. A change with no name may be anywhere. */
export type FormEvent =
  | { kind: 'userChange' | 'listAction'; name: string }
  | { kind: 'appChange'; name: string | undefined }
  | { kind: 'reset' | 'submitStart' | 'errors' };

type Notice = Partial<FormState<FieldValues>> & { name?: string; type?: EventType; values?: FieldValues };

/** Each named notice is offered to every subscriber, so past this many one notice for all is cheaper. */
const MOST_NAMED_NOTICES = 32;

/** A form's state as react-hook-form has it now, and the ways to change what shows. */
export class FormControl {
  readonly #control: Control;
  readonly #ownNotices = new WeakSet<Notice>();

  #hasMovedRows = false;

  constructor(control: Control) {
    this.#control = control;
  }

  get state(): FormState<FieldValues> {
    return this.#control._formState;
  }

  /** Not a copy: its rows are the objects that `useFieldArray` moves. */
  get values(): FieldValues {
    return this.#control._formValues;
  }

  /** The defaults, until the inputs have been registered. */
  get valuesToRender(): FieldValues {
    return this.#control._state.mount ? this.values : this.#control._defaultValues;
  }

  /** The props of `useForm`, and of `createFormControl` if the form was made by that. */
  get options(): UseFormProps {
    return this.#control._options;
  }

  get defaultValues(): unknown {
    return this.#control._defaultValues;
  }

  /** The tree of registered inputs. */
  get fields(): object {
    return this.#control._fields;
  }

  /** How many names are registered. */
  get nameCount(): number {
    return this.#control._names.mount.size;
  }

  /** Whether a component has read `isValid`. */
  get isValidityRead(): boolean {
    return !!this.#control._proxyFormState.isValid;
  }

  /** Whether a list action has yet to be rendered. */
  get isMovingRows(): boolean {
    return this.#control._state.action;
  }

  /** Whether these are all the registered names, as they are in a call that is about the whole form. */
  isEveryName(names: readonly string[]): boolean {
    const { mount } = this.#control._names;
    return names.length === mount.size && names.every((name) => mount.has(name));
  }

  /** The input at or around a path. One that holds a list or an object shows the errors inside it. */
  inputAround(path: readonly Key[]): Input | undefined {
    let node: unknown = this.fields;
    for (const key of path) {
      const input = asInput((node = member(node, key)));
      if (input && !this.#control._names.array.has(input.name)) return input;
    }
    return undefined;
  }

  isTouched(path: readonly Key[]): boolean {
    return path.length > 0 && !!memberAt(this.state.touchedFields, path);
  }

  /** Tells `listener` of each event as it happens. Returns the function that stops. */
  listen(listener: (event: FormEvent) => void): () => void {
    const control = this.#control;
    // Older versions move `touchedFields` with their rows only once someone has read them.
    control._proxyFormState.touchedFields ||= true;
    // Each reset, and nothing else, makes these anew.
    let names = control._names;
    const next = (notice: Notice): void => {
      if (this.#ownNotices.has(notice)) return;
      // It has kept a submit or a `trigger` from passing, and is no field's error.
      if (!(notice.isSubmitting ?? this.state.isSubmitting)) delete notice.errors?.[BLOCKED];
      const isReset = names !== control._names;
      names = control._names;
      const event = isReset ? ({ kind: 'reset' } as const) : this.#eventOf(notice);
      this.#hasMovedRows ||= event?.kind === 'listAction';
      if (event) listener(event);
    };
    return control._subjects.state.subscribe({ next }).unsubscribe;
  }

  /** Replaces the errors, and renders the fields with these names. `''` stands for the whole form's error. */
  setErrors(errors: FieldErrors, names: ReadonlySet<string>): void {
    this.state.errors = errors;
    if (names.size > MOST_NAMED_NOTICES || this.#mayMissNames) return this.#notify({ errors });
    // A subscriber may change the errors again.
    for (const name of names) this.#notify({ name: name || 'root', errors: this.state.errors });
  }

  /** Gives a form errors before its first render has ended, when nothing may be told to render yet. */
  setFirstErrors(errors: FieldErrors, firstState: FormState<FieldValues>): void {
    const tracked = this.#control._proxyFormState;
    const wasRead = tracked.errors;
    Object.assign(firstState.errors, errors);
    tracked.errors = wasRead;
    this.state.errors = errors;
  }

  setValid(isValid: boolean): void {
    const { _state } = this.#control;
    const isKept = (_state as { keepIsValid?: boolean }).keepIsValid;
    if (isValid === this.state.isValid || isKept || this.options.disabled) return;
    this.state.isValid = isValid;
    this.#notify({ isValid });
  }

  /** Older versions go on counting fields as validating that were removed while a call waited. */
  endValidating(): void {
    if (!this.state.isValidating) return;
    const notice = { isValidating: false, validatingFields: {} };
    Object.assign(this.state, notice);
    this.#notify(notice);
  }

  /**
   * In the oldest versions, a field whose row has moved goes on listening for its first name. They are among those that
   * keep a notice's name in the state.
   */
  get #mayMissNames(): boolean {
    return this.#hasMovedRows && 'name' in this.state;
  }

  #notify(notice: Notice): void {
    this.#ownNotices.add(notice);
    this.#control._subjects.state.next(notice);
  }

  #eventOf(notice: Notice): FormEvent | undefined {
    const { name, type, isSubmitting } = notice;
    // `unregister`, `resetField` and `setValues` send the whole state, in older versions with an earlier notice's name.
    if ('isLoading' in notice) return { kind: 'appChange', name: undefined };
    if (isSubmitting) return { kind: 'submitStart' };
    if (name && type) return { kind: 'userChange', name };
    if ('values' in notice) return { kind: 'appChange', name };
    if (name && this.isMovingRows && 'isDirty' in notice && this.#control._names.array.has(name)) {
      return { kind: 'listAction', name };
    }
    return 'errors' in notice || 'isValid' in notice ? { kind: 'errors' } : undefined;
  }
}
