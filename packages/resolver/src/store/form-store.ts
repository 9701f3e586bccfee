import { PathSet, type Key } from '@polyvalid/core/internal';
import type { UseFormProps, UseFormReturn } from 'react-hook-form';
import { choose } from '../resolver/request.js';
import type { Problem } from '../errors/to-field-errors.js';
import { FormScope } from '../react/scope.js';
import type { LocateOptions } from '../server/locate-messages.js';
import { parseName } from '../values/member.js';
import { mayGainError, modeNow, type FormFacts } from './display/display-rules.js';
import { ErrorDisplay } from './display/error-display.js';
import { FieldHistory } from './display/field-history.js';
import { FormControl, type FormEvent } from '../rhf/form-control.js';
import { FormResolver } from './form-resolver.js';
import { NO_RESULT, type FormResult } from './form-result.js';
import { Listeners } from './listeners.js';
import { LiveValidation, type ValidationProps } from './live-validation.js';
import { FieldTree } from './field-tree.js';
import { RequiredFields, type Basis } from './rules-cache.js';
import { ServerErrors } from './server-errors.js';

export interface StoreProps
  extends ValidationProps, LocateOptions, Omit<UseFormProps, 'resolver' | 'context'> {
  validator: ValidationProps['validator'] & Basis['validator'];
  onCheckError?: ((error: unknown) => void) | undefined;
  serverErrors?: unknown;
}

/** The parts behind one `useFluentForm`. It passes the form's events to them, and then updates what shows. */
export class FormStore {
  /** The methods of `useForm`, as it made them. */
  readonly form: Omit<UseFormReturn, 'formState'>;
  readonly scope: FormScope = new FormScope(this);
  readonly control: FormControl;
  readonly places: FieldTree;
  readonly history: FieldHistory;
  readonly verdict: LiveValidation;
  readonly display: ErrorDisplay;
  readonly server: ServerErrors;
  readonly resolver: FormResolver;
  readonly listeners = new Listeners();

  readonly #required = new RequiredFields(() => this.#basis());
  #props: StoreProps;
  #resets = 0;
  #isConnected = false;
  #isUpdateDue = false;
  #hasNewSettings = false;
  /** The verdict that shows, while nothing but typing has happened since it was shown. */
  #shown: FormResult | undefined;

  constructor(form: UseFormReturn, props: StoreProps) {
    this.#props = props;
    this.form = form;
    this.control = new FormControl(form.control);
    this.places = new FieldTree(() => this.control.values);
    this.history = new FieldHistory(this.control, this.places);
    this.display = new ErrorDisplay(this.control, this.places, this.history);
    this.server = new ServerErrors(this.control, this.places);
    this.resolver = new FormResolver(this);
    this.verdict = new LiveValidation(this.control, {
      props: () => this.#props,
      onChange: () => this.updateSoon(),
      onFault: (error) => this.#report(error),
    });
  }

  get props(): StoreProps {
    return this.#props;
  }

  /** How often the form has been reset. */
  get resets(): number {
    return this.#resets;
  }

  /** Whether async `defaultValues` have yet to arrive. Callbacks would be given values that do not fit their type. */
  get awaitsValues(): boolean {
    return this.control.state.isLoading && !this.#resets;
  }

  /** Takes a render's props, as `useForm` takes its own options: a field may validate before any effect. */
  setProps(props: StoreProps): void {
    // The context may have been given to `createFormControl`.
    this.#props = { ...props, context: this.control.options.context };
    this.#required.noteSettings();
  }

  readonly setServerErrors = (body: unknown, options?: LocateOptions): void => {
    const mapKey = options?.mapKey ?? this.#props.mapKey;
    this.server.set(body, { mapKey, isAboutSubmit: this.control.state.isSubmitting });
    this.update();
  };

  isRequired(name: string): boolean {
    return !this.awaitsValues && this.#required.has(name);
  }

  isChecking(path: readonly Key[]): boolean {
    return this.verdict.isAsking && this.verdict.latest.isWaitingWithin(path);
  }

  /** Starts following the form. Returns the function that stops, and aborts the checks under way. */
  connect(): () => void {
    this.#isConnected = true;
    const stop = this.control.listen((event) => this.#hear(event));
    return () => {
      this.#isConnected = false;
      stop();
      // An abort runs the app's code, which must not happen while React commits. A waiting submit goes on, as in `useForm`.
      queueMicrotask(() => this.#isConnected || this.resolver.isActionWaiting || this.verdict.startOver());
    };
  }

  /** The locale, the context or the like is new. */
  noteNewSettings(): void {
    this.#hasNewSettings = true;
    this.#required.noteChange([]);
    this.history.noteOtherEvent();
    this.verdict.outdate('app');
  }

  /** The fields at or under these paths have been reset or unregistered. */
  noteReset(paths: Key[][]): void {
    for (const path of paths) this.history.noteReset(path);
    this.display.handOverWithin(new PathSet(paths), this.server.current());
    this.#shown = undefined;
    this.updateSoon();
  }

  facts(): FormFacts {
    const { mode = 'onSubmit', reValidateMode = 'onChange', delayError } = this.control.options;
    const { isSubmitted, isSubmitting } = this.control.state;
    const isSending = isSubmitting && !this.resolver.isActionWaiting && !this.history.isUserEditing;
    return {
      mode,
      reValidateMode,
      isSubmitted,
      isSending,
      delaysErrors: !!delayError,
      hasNewSettings: this.#hasNewSettings,
    };
  }

  /** Shows the latest verdict's errors at or under these paths, whatever has happened to their fields. */
  showErrorsWithin(paths: Key[][]): void {
    const asked = new PathSet(paths);
    this.display.insistOn(this.verdict.latest.errors.filter(({ path }) => asked.hasAround(path)));
    this.update();
  }

  /** Updates once react-hook-form has had its turn to validate, so that one validation serves both. */
  updateSoon(): void {
    if (this.#isUpdateDue) return;
    this.#isUpdateDue = true;
    queueMicrotask(() => {
      // An action's last answer is about to be shown by react-hook-form, and the rows should render only once.
      if (this.resolver.isActionWaiting && !this.verdict.latest.pending.length) this.#isUpdateDue = false;
      if (this.#isUpdateDue) this.updateAfterTyping();
    });
  }

  /** Brings the errors, `isValid` and the hook's own answers in line with the present values. */
  update(): void {
    this.#shown = undefined;
    this.updateAfterTyping();
  }

  /** The same, with no work for a keystroke that changes nothing but a value. */
  updateAfterTyping(): void {
    if (this.#isConnected && !this.awaitsValues) this.verdict.refresh((path) => this.#wantsCheck(path));
    this.#isUpdateDue = false;
    if (!this.#isConnected) return;

    const verdict = this.verdict.latest;
    const fromServer = this.server.current();
    const isAsShown = !!this.#shown?.isSameAs(verdict);
    this.#shown = fromServer.length ? undefined : verdict;
    if (!isAsShown) this.#show(verdict, fromServer);
    this.history.noteShown();
    this.#required.noteSettings();
    this.listeners.tell(!isAsShown || this.#required.hasForgotten());
  }

  #show(verdict: FormResult, fromServer: Problem[]): void {
    const form = this.facts();
    this.#hasNewSettings = false;
    const hasAppErrors = this.display.update({
      result: verdict,
      fromServer,
      form,
      options: this.control.options,
    });
    this.server.expectShown(true);
    const isValid = verdict.isValid && verdict !== NO_RESULT && !fromServer.some(this.server.blocks);
    // `setError` makes a form invalid until react-hook-form next validates it.
    if (!isValid || !hasAppErrors) this.control.setValid(isValid);
  }

  #hear(event: FormEvent): void {
    this.resolver.hear(event);
    if (event.kind !== 'userChange') this.#shown = undefined;
    switch (event.kind) {
      case 'reset':
        this.#resets++;
        this.#takeIn([]);
        this.verdict.startOver();
        this.server.forgetSent();
        this.server.expectShown(true);
        this.noteReset([[]]);
        break;
      case 'userChange':
      case 'appChange':
        this.#noteChange(event.kind === 'userChange' ? 'user' : 'app', parseName(event.name ?? ''));
        break;
      case 'listAction':
        this.#takeIn(parseName(event.name));
        this.history.noteOtherEvent();
        this.display.restoreWithin(this.places.at(parseName(event.name)));
        this.server.expectShown(false);
        break;
      case 'submitStart':
        return;
    }
    this.updateSoon();
  }

  /** The values at or under a path have changed. */
  #takeIn(path: Key[], by: 'user' | 'app' = 'app'): void {
    this.places.follow(path);
    this.#required.noteChange(path);
    this.verdict.outdate(by);
  }

  #noteChange(by: 'user' | 'app', path: Key[]): void {
    this.#takeIn(path, by);
    if (path.length) this.history.noteChange(by, path);
    const mode = modeNow(this.facts());
    if (by === 'user' && (mode === 'onChange' || mode === 'all'))
      this.history.markChecked(this.places.at(path));
  }

  /** Whether a check that react-hook-form did not ask for should start. */
  #wantsCheck(path: Key[]): boolean {
    const field = this.history.of(path);
    // After a user's change, react-hook-form itself asks when it wants to know `isValid`.
    return mayGainError(field, this.facts()) || (this.control.isValidityRead && !this.history.isUserEditing);
  }

  #basis(): Basis {
    const { validator, context } = this.#props;
    const values = this.control.valuesToRender;
    return { validator, values, context, ruleSets: choose(this.verdict.ruleSets, values, context) };
  }

  #report(error: unknown): void {
    const { onCheckError } = this.#props;
    try {
      if (onCheckError) onCheckError(error);
      // An action that is waiting throws it.
      else if (!this.resolver.isActionWaiting) console.error(error);
    } catch (thrown) {
      // It must not keep the calls that wait from being answered.
      console.error(thrown);
    }
  }
}
