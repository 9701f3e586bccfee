import type { Key } from '@polyvalid/core/internal';
import type { ResolverResult, UseFormReturn } from 'react-hook-form';
import { toFieldErrors } from '../errors/to-field-errors.js';
import type { Call } from '../resolver/to-result.js';
import { formControlOf } from '../rhf/form-control.js';
import { applyEvent } from './apply-event.js';
import { ErrorDisplay } from './display/error-display.js';
import { FieldHistory } from './display/field-history.js';
import { OWN_ERROR } from './display/own-errors.js';
import { EnteredLocale } from './entered-locale.js';
import { formActions, type FormActions } from './form-actions.js';
import type { FormParts, StoreProps } from './form-parts.js';
import { FormResolver } from './form-resolver.js';
import { FormValues } from './form-values.js';
import { LiveValidation } from './live-validation.js';
import { RulesCache, type Basis } from './rules-cache.js';
import { ServerErrors } from './server-errors.js';
import { StoreState } from './store-state.js';
import { Subscribers, type Listener } from './subscribers.js';
import { warnOfUnseenErrors } from './unseen-errors.js';
import { Updater } from './updater.js';

/**
 * What is behind one `useFluentForm`. Hooks read its `state` through selectors, hear of changes through `subscribe`,
 * and make changes through `values` and `actions`.
 */
export class FormStore {
  readonly state: StoreState;
  readonly values: FormValues;
  readonly actions: FormActions;

  readonly #parts: FormParts;
  readonly #updater: Updater;
  readonly #resolver: FormResolver;

  constructor(form: UseFormReturn, props: StoreProps) {
    const control = formControlOf(form.control);
    const values = new FormValues(control, form, (event) => applyEvent(this.#parts, this.#updater, event));
    const history = new FieldHistory(control, values.tree);
    const locale = new EnteredLocale(values, () => this.basis());
    this.#parts = {
      control,
      values,
      locale,
      history,
      rules: new RulesCache(() => this.basis()),
      validation: new LiveValidation(values, {
        props: () => this.#parts.props,
        prepare: () => locale.follow(),
        onChange: () => this.#updater.soon(),
        onError: (error) => this.#report(error),
      }),
      display: new ErrorDisplay(control, values.tree, history),
      server: new ServerErrors(control, values.tree),
      subscribers: new Subscribers(),
      props,
      resets: 0,
      loads: 0,
      resetCalls: 0,
      edits: 0,
      waitingActions: 0,
      hasNewSettings: false,
      keepsIsValid: false,
    };
    this.#updater = new Updater(this.#parts);
    this.#resolver = new FormResolver(this.#parts, this.#updater);
    this.values = values;
    this.state = new StoreState(this.#parts);
    this.actions = formActions(form, this.#parts, this.#updater, this.#resolver, () =>
      warnOfUnseenErrors(this),
    );
    this.setProps(props);
    locale.takeAsItIs();
    this.#setFirstServerErrors(form.formState);
  }

  /** Calls `listener` after each change that may matter at a path. Returns the function that stops. */
  subscribe(path: readonly Key[], listener: Listener): () => void {
    return this.#parts.subscribers.add(path, listener);
  }

  resolve(call: Call): Promise<ResolverResult> {
    return this.#resolver.resolve(call);
  }

  /** What the rules go by now. */
  basis(): Basis {
    return this.#parts.validation.basis();
  }

  /** Takes a render's props, as `useForm` takes its own options: a field may validate before any effect. */
  setProps(props: StoreProps): void {
    // The context may have been given to `createFormControl`.
    this.#parts.props = { ...props, context: this.#parts.control.options.context };
    this.#parts.rules.noteSettings();
  }

  /** Starts following the form. Returns the function that stops, and aborts the checks under way. */
  connect(): () => void {
    const parts = this.#parts;
    const updater = this.#updater;
    updater.isConnected = true;
    const stop = parts.control.listen((event) => {
      this.#resolver.hear(event);
      applyEvent(parts, updater, event);
    });
    return () => {
      updater.isConnected = false;
      stop();
      // An abort runs the app's code, which must not happen while React commits. A waiting submit goes on, as in `useForm`.
      queueMicrotask(() => updater.isConnected || parts.waitingActions || parts.validation.startOver());
    };
  }

  /** React has committed a render of the form, which it began at this version of the state. */
  noteCommit(version: number): void {
    this.#updater.release(version);
  }

  /** Brings the errors, `isValid` and what the hooks give in line with the present values. */
  update(): void {
    this.#updater.now();
  }

  /** The locale, the context or the like is new. */
  noteNewSettings(): void {
    const { rules, history, validation } = this.#parts;
    this.#parts.hasNewSettings = true;
    rules.noteChange([]);
    history.noteOtherEvent();
    validation.outdate('app');
    this.#updater.noteUntoldChange();
    this.update();
  }

  /** Brings text at or under a path that was entered in another locale into the form's. */
  rewriteText(path: Key[], localeTag: string): void {
    this.#parts.locale.rewrite(path, localeTag);
  }

  /** Shows a new value of the `serverErrors` prop. One that came together with new values is about those. */
  showServerErrors(body: unknown, { hasNewValues }: { hasNewValues: boolean }): void {
    const { server, props } = this.#parts;
    if (hasNewValues || !server.isSentOutdated)
      server.set(body ?? [], { mapKey: props.mapKey, isAboutSubmit: true });
    this.update();
    // An app may empty the prop as it sends, and the response is then still to come.
    if (body) server.forgetSent();
  }

  /** Puts the first `serverErrors` into the state of the first render, which on a server is the only one. */
  #setFirstServerErrors(firstState: UseFormReturn['formState']): void {
    const { control, server, props } = this.#parts;
    if (props.serverErrors == null) return;
    server.set(props.serverErrors, { mapKey: props.mapKey, isAboutSubmit: false });
    // The first state would hold the app's own `errors` object, which is not ours to change.
    if (props.errors) return;
    const layout = { fields: {}, criteriaMode: props.criteriaMode };
    control.setFirstErrors(
      toFieldErrors(server.current(), control.valuesToRender, layout, OWN_ERROR),
      firstState,
    );
  }

  #report(error: unknown): void {
    const { props, waitingActions } = this.#parts;
    try {
      if (props.onCheckError) props.onCheckError(error);
      // An action that is waiting throws it.
      else if (!waitingActions) console.error(error);
    } catch (thrown) {
      // It must not keep the calls that wait from being settled.
      console.error(thrown);
    }
  }
}
