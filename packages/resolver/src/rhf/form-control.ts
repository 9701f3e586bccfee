import { overlaps, type Key } from '@polyvalid/core/internal';
import type { Control, FieldErrors, FieldValues, FormState, UseFormProps } from 'react-hook-form';
import { member, memberAt } from '../values/member.js';
import { BLOCKED } from './blocked.js';
import { eventReader, type FormEvent, type Notice } from './form-events.js';
import { asInput, type Input } from './registered-input.js';
import { requireMembers } from './required-members.js';

/** Each named notice is offered to every subscriber, so past this many one notice for all is cheaper. */
const MOST_NAMED_NOTICES = 32;

const known = new WeakMap<Control, FormControl>();

/** The one `FormControl` of a form. */
export function formControlOf(control: Control): FormControl {
  if (!known.has(control)) known.set(control, new FormControl(control));
  return known.get(control)!;
}

/** A form's state as react-hook-form has it now, and the ways to change what shows. */
export class FormControl {
  /** For the other files in this folder. */
  readonly inner: Control;
  /** By name, the lists that a `useList` shows. Each has the ids of the elements for its message. */
  readonly lists = new Map<string, Set<string>>();
  /** The same for the objects that a `useOptional` switches on and off. */
  readonly optionals = new Map<string, Set<string>>();
  /** Whether a row that a `useList` has added is still to take the focus. */
  wantsRowFocus = false;
  /** True during a blur that is not the user's doing. */
  ignoresBlur = false;

  readonly #ownNotices = new WeakSet<Notice>();
  #writing: readonly Key[] | undefined;
  #hasMovedRows = false;

  constructor(control: Control) {
    requireMembers(control);
    this.inner = control;
  }

  get state(): FormState<FieldValues> {
    return this.inner._formState;
  }

  /** Not a copy: its rows are the objects that `useFieldArray` moves. */
  get values(): FieldValues {
    return this.inner._formValues;
  }

  /** Under `shouldUnregister` there are no values until the inputs have been registered, so the defaults stand in. */
  get valuesToRender(): FieldValues {
    return this.options.shouldUnregister && !this.inner._state.mount ? this.defaultValues : this.values;
  }

  /** The props of `useForm`, and of `createFormControl` if the form was made by that. */
  get options(): UseFormProps {
    return this.inner._options;
  }

  get defaultValues(): FieldValues {
    return this.inner._defaultValues;
  }

  /** The tree of registered inputs. */
  get fields(): object {
    return this.inner._fields;
  }

  /** How many names are registered. */
  get nameCount(): number {
    return this.inner._names.mount.size;
  }

  /** Whether a component has read `isValid`. */
  get isValidityRead(): boolean {
    return !!this.inner._proxyFormState.isValid;
  }

  /** Whether a list action has yet to be rendered. */
  get isMovingRows(): boolean {
    return this.inner._state.action;
  }

  /** Whether `useFieldArray` or `useList` shows the rows at this name. */
  isList(name: string): boolean {
    return this.inner._names.array.has(name);
  }

  /** Whether these are all the registered names, as they are in a call that is about the whole form. */
  isEveryName(names: readonly string[]): boolean {
    const { mount } = this.inner._names;
    return names.length === mount.size && names.every((name) => mount.has(name));
  }

  /**
   * The input at or around a path. One that holds a list or an object shows the errors inside it. Go by its `path`:
   * in a row that moved while it was not on the page, an input has its old name.
   */
  inputAround(path: readonly Key[]): { input: Input; path: Key[] } | undefined {
    let node: unknown = this.fields;
    for (let i = 0; node && i < path.length; i++) {
      const input = asInput((node = member(node, path[i]!)));
      if (input && !this.isList(input.name)) return { input, path: path.slice(0, i + 1) };
    }
    return undefined;
  }

  isTouched(path: readonly Key[]): boolean {
    return path.length > 0 && !!memberAt(this.state.touchedFields, path);
  }

  /** Tells `listener` of each event as it happens. Returns the function that stops. */
  listen(listener: (event: FormEvent) => void): () => void {
    // Older versions move `touchedFields` with their rows only once someone has read them.
    this.inner._proxyFormState.touchedFields ||= true;
    const read = eventReader(this.inner);
    const next = (notice: Notice): void => {
      if (this.#ownNotices.has(notice)) return;
      // It has kept a submit or a `trigger` from passing, and is no field's error.
      if (!(notice.isSubmitting ?? this.state.isSubmitting)) delete notice.errors?.[BLOCKED];
      const event = read(notice);
      this.#hasMovedRows ||= this.isMovingRows;
      const isOwnWrite =
        event?.kind === 'appChange' && !!this.#writing && overlaps(this.#writing, event.path);
      if (event && !isOwnWrite) listener(event);
    };
    return this.inner._subjects.state.subscribe({ next }).unsubscribe;
  }

  /** Runs `write`, whose changes at `path` are no events. The caller knows better what they mean. */
  writeUnheard(path: readonly Key[], write: () => void): void {
    const outer = this.#writing;
    this.#writing = path;
    try {
      write();
    } finally {
      this.#writing = outer;
    }
  }

  /** Changes the form's state, and tells react-hook-form's subscribers. */
  notify({ name, ...changes }: Notice): void {
    const notice = name ? { name, ...changes } : changes;
    Object.assign(this.state, changes);
    this.#ownNotices.add(notice);
    this.inner._subjects.state.next(notice);
  }

  /** Replaces the errors, and renders the fields with these names. `''` stands for the whole form's error. */
  setErrors(errors: FieldErrors, names: ReadonlySet<string>): void {
    this.state.errors = errors;
    if (names.size > MOST_NAMED_NOTICES || this.#mayMissNames) return this.notify({ errors });
    // A subscriber may change the errors again.
    for (const name of names) this.notify({ name: name || 'root', errors: this.state.errors });
  }

  /** Gives a form errors before its first render has ended, when nothing may be told to render yet. */
  setFirstErrors(errors: FieldErrors, firstState: FormState<FieldValues>): void {
    const tracked = this.inner._proxyFormState;
    const wasRead = tracked.errors;
    Object.assign(firstState.errors, errors);
    tracked.errors = wasRead;
    this.state.errors = errors;
  }

  setValid(isValid: boolean): void {
    if (isValid !== this.state.isValid && !this.options.disabled) this.notify({ isValid });
  }

  /** Whether the last reset asked to keep `isValid`. Up to 7.66, react-hook-form does not note it. */
  get keepsIsValid(): boolean {
    return !!(this.inner._state as { keepIsValid?: boolean }).keepIsValid;
  }

  /** 7.55 goes on counting fields as validating that were removed while a call waited. */
  endValidating(): void {
    if (this.state.isValidating) this.notify({ isValidating: false, validatingFields: {} });
  }

  /**
   * In 7.55, a field whose row has moved goes on listening for its first name. That version is among those that keep a
   * notice's name in the state.
   */
  get #mayMissNames(): boolean {
    return this.#hasMovedRows && 'name' in this.state;
  }
}
