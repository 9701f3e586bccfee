import { isPromise, isWithin, parsePath, type Key } from '@polyvalid/core/internal';
import type {
  FieldErrors,
  FieldValues,
  Resolver,
  ResolverOptions,
  ResolverResult,
  UseFormProps,
  UseFormReturn,
} from 'react-hook-form';
import type { FluentResolverOptions, Question, RuleSets } from '../checking/question.js';
import { asInput } from '../errors/registered-input.js';
import { toResult } from '../errors/to-result.js';
import { memberAt } from '../values/member.js';
import { ErrorDisplay, type DisplayedForm } from './error-display.js';
import { ErrorWriter } from './error-writer.js';
import { LiveVerdict } from './live-verdict.js';
import { ServerErrors } from './server-errors.js';

export interface StoreProps extends FluentResolverOptions<never, never>, Omit<UseFormProps, 'resolver'> {
  validator: Question['validator'];
  onCheckError?: ((error: unknown) => void) | undefined;
}

/** A submit or a `trigger`, and how it ended. */
export interface Action {
  isSubmit: boolean;
  /** Whether it checks the whole form, and not only the names that the resolver is given. */
  isWhole: boolean;
  ruleSets?: RuleSets;
  /** Set when it ended with no verdict. It holds the exception, or nothing after a reset. */
  broken?: [error?: unknown];
}

type Call = ResolverOptions<FieldValues>;

/** The state behind one `useFluentForm`. It is the form's resolver, and keeps what shows in line with the verdict. */
export class FormStore implements DisplayedForm {
  form!: UseFormReturn;
  props!: StoreProps;
  errors: FieldErrors = {};
  isSubmitted = false;
  verdict!: LiveVerdict;
  readonly writer = new ErrorWriter(() => this.form);
  /** Goes up whenever an answer of `warningAt`, `isRequired` or `isChecking` may have changed. */
  version = 0;

  readonly #listeners = new Set<() => void>();
  #display!: ErrorDisplay;
  #server!: ServerErrors;
  /** The last submit's own rule sets, which its errors go on following. */
  #ruleSets: RuleSets;
  /** What the next call of the resolver is for. */
  #action: Action | undefined;
  #submitBegan = false;
  #waitingActions = 0;
  #isConnected = false;
  #isStale = false;
  #thaw = false;
  #isShowQueued = false;
  #shown: Promise<void> = Promise.resolve();
  #lastFault: [unknown] | undefined;

  constructor() {
    this.#startOver();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly resolver: Resolver = (values, _, call) =>
    this.writer.answer?.(call) ?? this.#resolve(values, call);

  /** Takes a render's form and props, as `useForm` takes its own options: a field may validate before any effect. */
  bind(form: UseFormReturn, props: StoreProps): void {
    this.form = form;
    this.props = props;
  }

  /** Starts following the form. Returns the function that stops, and aborts the checks under way. */
  connect(): () => void {
    this.#isConnected = true;
    if (this.verdict.isCancelled) this.verdict = this.#newVerdict();
    let wasSubmitting = false;
    const unsubscribe = this.form.subscribe({
      // Older versions move `touchedFields` with their rows only while someone subscribes to them.
      formState: { errors: true, touchedFields: true, isSubmitting: true } as { errors: true },
      callback: ({ errors = {}, isSubmitted = false, isSubmitting = false }) => {
        this.errors = errors;
        this.isSubmitted = isSubmitted;
        // `<Form>` submits through `control`. It calls the resolver right after it says that it has begun.
        this.#submitBegan ||= isSubmitting && !wasSubmitting;
        wasSubmitting = isSubmitting;
      },
    });
    const watcher = this.form.watch((_, event) => {
      if (!('values' in event)) return;
      if (event.name && event.type) this.#display.noteEdit(event.name, this.form.getValues());
      this.refresh();
    });
    this.refresh();
    return () => {
      this.#isConnected = false;
      unsubscribe();
      watcher.unsubscribe();
      // StrictMode connects again at once, and a check that began on mount must live through that.
      queueMicrotask(() => this.#isConnected || this.verdict.cancel());
    };
  }

  /** Aborts the checks under way and, unless errors are kept, forgets what the form has been through. */
  reset(options: UseFormProps['resetOptions']): void {
    this.verdict.cancel();
    if (options?.keepErrors) this.verdict = this.#newVerdict();
    else this.#startOver();
    this.refresh();
  }

  /** Runs `begin`, which calls the resolver before its first await, as `action`. */
  async perform<Result>(action: Action, begin: () => Promise<Result>): Promise<Result> {
    this.#action = action;
    this.#waitingActions++;
    try {
      const performed = begin();
      this.#action = undefined;
      const result = await performed;
      if (action.broken?.length && !this.props.onCheckError) throw action.broken[0];
      return result;
    } finally {
      this.#waitingActions--;
      await this.show();
    }
  }

  /** Validates again soon, unless react-hook-form does first. `thaw` is for a new locale or context. */
  refresh(thaw = false): void {
    this.#isStale = true;
    this.#thaw ||= thaw;
    queueMicrotask(() => {
      if (!this.#isStale || !this.#isConnected) return;
      this.#isStale = false;
      const values = this.form.getValues();
      this.verdict.look(
        this.question(),
        (path) => this.#display.follows(path, values) && this.#display.mayAlarm(path),
      );
    });
  }

  setServerErrors(body: unknown): void {
    this.#server.set(body, this.form.getValues());
    void this.show();
  }

  question(debounceMs = this.props.debounceMs): Question {
    const { validator, context, locale, ruleSets } = this.props;
    const options = { ruleSets: this.#ruleSets ?? ruleSets, locale, debounceMs };
    return { validator, context, options, values: () => this.form.getValues() };
  }

  /** Brings the form's errors in line with the verdict, after react-hook-form has applied its own part of it. */
  show(): Promise<void> {
    if (this.#isShowQueued) return this.#shown;
    this.#isShowQueued = true;
    return (this.#shown = this.#shown.then(async () => {
      this.#isShowQueued = false;
      if (!this.#isConnected) return;
      const { verdict } = this;
      const server = this.#server;
      const values = this.form.getValues();
      const thaw = this.#thaw;
      const isValid = (): boolean => verdict.isValid && !server.blocking(values).length;
      this.#thaw = false;
      this.version++;
      for (const listener of this.#listeners) listener();
      await this.#display.update(
        [...verdict.errors, ...server.current(values)],
        values,
        verdict.pending,
        thaw,
        (call) => {
          server.noteInputs(values, call);
          return !isValid();
        },
      );
      if (!this.#isShowQueued) await this.writer.reportValidity(isValid());
    }));
  }

  #startOver(): void {
    this.verdict = this.#newVerdict();
    this.#display = new ErrorDisplay(this);
    this.#server = new ServerErrors();
    this.#ruleSets = undefined;
  }

  #newVerdict(): LiveVerdict {
    return new LiveVerdict(
      () => void this.show(),
      (error) => this.#reportFault(error),
    );
  }

  async #resolve(live: FieldValues, call: Call): Promise<ResolverResult> {
    const { verdict } = this;
    const action = this.#action ?? (this.#submitBegan ? { isSubmit: true, isWhole: true } : undefined);
    this.#action = undefined;
    this.#submitBegan = this.#isStale = false;
    const paths = (call.names ?? []).map(parsePath);
    this.#server.noteInputs(live, call);
    if (action) this.#beginAction(action, paths, live, call);

    let validated: unknown = live;
    let isDecided = false;
    try {
      // Someone is waiting for an action, so its checks start at once.
      const decision = verdict.decide(this.question(action && 0), action?.isWhole ? undefined : call.names);
      const { values, pending } = isPromise(decision) ? await decision : decision;
      validated = values;
      isDecided = !pending.length;
    } catch (error) {
      if (action) action.broken = [error];
      this.#reportFault(error);
    }
    if (verdict.isCancelled) {
      if (action) action.broken = [];
      this.writer.reportedValid = false;
      this.refresh();
      return toResult([], live, true, call);
    }

    const values = this.form.getValues();
    const problems = [...verdict.errors, ...this.#server.blocking(values)];
    const blocked = !isDecided || problems.length > 0;
    this.#display.noteOurs(problems);
    this.writer.reportedValid = !blocked;
    if (!action) return toResult(this.#display.forCall(problems, values, call), validated, blocked, call);
    for (const { path } of problems) {
      if (action.isWhole || paths.some((asked) => isWithin(asked, path)))
        this.#display.checked.add(values, path);
    }
    return toResult(problems, validated, blocked, call);
  }

  #beginAction({ isSubmit, isWhole, ruleSets }: Action, paths: Key[][], values: unknown, call: Call): void {
    const { checked } = this.#display;
    const isMounted = (path: Key[]): boolean => !!asInput(memberAt(call.fields, path))?.mount;
    for (const path of isWhole ? [[], ...paths.filter(isMounted)] : paths) checked.addFilled(values, path);
    this.#display.editing = undefined;
    if (!isSubmit) return;
    this.#server.dropUnfixable();
    this.#ruleSets = ruleSets;
  }

  /** Tells the app of an exception once, though several calls may have waited for the same request. */
  #reportFault(error: unknown): void {
    const { onCheckError } = this.props;
    // With no callback, an action that is waiting throws it.
    if ((this.#lastFault && this.#lastFault[0] === error) || (!onCheckError && this.#waitingActions)) return;
    this.#lastFault = [error];
    setTimeout(() => (this.#lastFault = undefined));
    (onCheckError ?? console.error)(error);
  }
}
