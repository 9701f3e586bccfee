import type { FieldErrors, UseFormProps, UseFormReturn } from 'react-hook-form';
import type { FluentResolverOptions, Question, RuleSets } from '../checking/question.js';
import type { Problem } from '../errors/to-field-errors.js';
import { ErrorDisplay, type DisplayedForm } from './error-display.js';
import { ErrorWriter } from './error-writer.js';
import { LiveVerdict } from './live-verdict.js';
import { ServerErrors } from './server-errors.js';

export interface StoreProps extends FluentResolverOptions<never, never>, Omit<UseFormProps, 'resolver'> {
  validator: Question['validator'];
  onCheckError?: ((error: unknown) => void) | undefined;
}

/** The state behind one `useFluentForm`. It follows the form, and keeps what shows in line with the verdict. */
export class FormStore implements DisplayedForm {
  form!: UseFormReturn;
  props!: StoreProps;
  errors: FieldErrors = {};
  isSubmitted = false;
  verdict!: LiveVerdict;
  readonly writer = new ErrorWriter(() => this.form);
  /** Goes up whenever an answer of `warningAt` or its like may have changed. */
  version = 0;
  resets = 0;
  display!: ErrorDisplay;
  server!: ServerErrors;
  /** The last submit's own rule sets, which its errors go on following. */
  ruleSets: RuleSets;
  /** Set from the start of a submit until its call of the resolver. */
  submitBegan = false;
  waitingActions = 0;
  isConnected = false;
  /** Whether something has changed since the form was last validated. */
  isStale = false;

  readonly #listeners = new Set<() => void>();
  #thaw = false;
  #isShowQueued = false;
  #isShowing = false;
  #shown: Promise<void> = Promise.resolve();

  constructor() {
    this.#startOver();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Takes a render's form and props, as `useForm` takes its own options: a field may validate before any effect. */
  bind(form: UseFormReturn, props: StoreProps): void {
    this.form = form;
    this.props = props;
  }

  /** Starts following the form. Returns the function that stops, and aborts the checks under way. */
  connect(): () => void {
    this.isConnected = true;
    if (this.verdict.isCancelled) this.verdict = this.#newVerdict();
    let wasSubmitting = false;
    const unsubscribe = this.form.subscribe({
      // Older versions move `touchedFields` with their rows only while someone subscribes to them.
      formState: { errors: true, touchedFields: true, isSubmitting: true } as { errors: true },
      callback: ({ errors = {}, isSubmitted = false, isSubmitting = false }) => {
        // A reset that came by way of `formControl`.
        if (this.isSubmitted && !isSubmitted && !Object.keys(errors).length) this.reset(undefined);
        // A delayed error may be out of date when it lands.
        if (this.props.delayError && !this.#isShowing) void this.show();
        this.errors = errors;
        this.isSubmitted = isSubmitted;
        // `<Form>` submits through `control`. It calls the resolver right after it says that it has begun.
        this.submitBegan ||= isSubmitting && !wasSubmitting;
        wasSubmitting = isSubmitting;
      },
    });
    const watcher = this.form.watch((_, event) => {
      if (!('values' in event)) return;
      if (event.name && event.type) this.display.noteEdit(event.name, this.form.getValues());
      this.refresh();
    });
    this.refresh();
    return () => {
      this.isConnected = false;
      unsubscribe();
      watcher.unsubscribe();
      // StrictMode connects again at once, and a check that began on mount must live through that.
      queueMicrotask(() => this.isConnected || this.verdict.cancel());
    };
  }

  /** Aborts the checks under way and, unless errors are kept, forgets what the form has been through. */
  reset(options: UseFormProps['resetOptions']): void {
    this.resets++;
    this.verdict.cancel();
    if (options?.keepErrors) this.verdict = this.#newVerdict();
    else this.#startOver();
    this.refresh();
  }

  /** Validates again soon, unless react-hook-form does first. `thaw` is for a new locale or context. */
  refresh(thaw = false): void {
    this.isStale = true;
    this.#thaw ||= thaw;
    if (thaw) this.writer.reportedValid ??= false;
    queueMicrotask(() => {
      if (!this.isStale || !this.isConnected) return;
      this.isStale = false;
      const values = this.form.getValues();
      this.verdict.look(
        this.question(),
        (path) => this.display.follows(path, values) && this.display.mayAlarm(path),
      );
    });
  }

  setServerErrors(body: unknown): void {
    this.server.set(body, this.form.getValues());
    void this.show();
  }

  /** The validator's errors and the server's, showing or not. */
  problems(): Problem[] {
    return [...this.verdict.errors, ...this.server.current(this.form.getValues())];
  }

  question(debounceMs = this.props.debounceMs): Question {
    const { validator, context, locale, ruleSets } = this.props;
    const options = { ruleSets: this.ruleSets ?? ruleSets, locale, debounceMs };
    return { validator, context, options, values: () => this.form.getValues() };
  }

  /** Brings the form's errors in line with the verdict, after react-hook-form has applied its own part of it. */
  show(): Promise<void> {
    if (this.#isShowQueued) return this.#shown;
    this.#isShowQueued = true;
    return (this.#shown = this.#shown.then(async () => {
      this.#isShowQueued = false;
      if (!this.isConnected) return;
      const { verdict, server } = this;
      const values = this.form.getValues();
      const thaw = this.#thaw;
      const isValid = (): boolean => verdict.isValid && !server.blocking(values).length;
      this.#thaw = false;
      this.#isShowing = true;
      this.version++;
      for (const listener of this.#listeners) listener();
      await this.display.update(this.problems(), values, verdict.pending, thaw, (call) => {
        server.noteInputs(values, call);
        return !isValid();
      });
      if (!this.#isShowQueued) await this.writer.reportValidity(isValid());
      this.#isShowing = false;
    }));
  }

  #startOver(): void {
    this.verdict = this.#newVerdict();
    this.display = new ErrorDisplay(this);
    this.server = new ServerErrors();
    this.ruleSets = undefined;
  }

  #newVerdict(): LiveVerdict {
    return new LiveVerdict(
      () => void this.show(),
      (error) => this.#reportFault(error),
    );
  }

  #reportFault(error: unknown): void {
    const { onCheckError } = this.props;
    if (onCheckError) onCheckError(error);
    // An action that is waiting throws it.
    else if (!this.waitingActions) console.error(error);
  }
}
