import { PathSet } from '@polyvalid/core/internal';
import { isEqual, memberAt, putAt } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';
import { fieldsKey, pathsOf, type Step } from './step.js';
import type { WizardForm } from './wizard-form.js';

const valuesOf = (step: Step, values: unknown): unknown[] =>
  pathsOf(step).map((path) => memberAt(values, path));

/** How far the user has come: which steps have passed, and what has happened to the form since the wizard mounted. */
export class Progress {
  hasUserActed = false;
  /** How often the form has been reset, and how many of those resets left it with the same record. */
  resets = 0;
  saves = 0;

  readonly #form: WizardForm;
  /** By id, the values with which each step passed. */
  #passed = new Map<string, unknown[]>();
  /** The fields of the steps that have stayed passed through a reset, which may give their rows new ids. */
  readonly #kept = new Set<string>();
  /** What has changed since the form last had every answer. */
  #edited = new PathSet();
  #steps: readonly Step[] = [];
  #hasLoaded = false;
  #draftStep: string | undefined;

  constructor(form: WizardForm) {
    this.#form = form;
  }

  /** Changes when the first record arrives, and when a draft does. */
  get arrivals(): string {
    this.#draftStep ??= this.#form.draft?.step;
    return `${this.#hasLoaded} ${this.#draftStep}`;
  }

  /** Starts following the form. Returns the function that stops. */
  connect(): () => void {
    const { control } = this.#form;
    let { values, defaultValues } = control;
    let isOverwritten = false;
    return control.listen((event) => {
      const hasNewDefaults = defaultValues !== control.defaultValues;
      // The `values` prop writes each input's new value into the old values before it resets the form.
      if (event.kind === 'appChange' && hasNewDefaults) return void (isOverwritten = true);
      if (event.kind === 'userChange' || event.kind === 'submitStart') this.hasUserActed = true;
      if (event.kind === 'userChange' || event.kind === 'appChange') this.#edited.add(event.path);
      if (event.kind === 'reset') {
        this.resets++;
        if (!event.hasNewValues) this.saves++;
        else this.#followNewValues(isOverwritten ? this.#asPassed(values) : values, hasNewDefaults);
      }
      isOverwritten = false;
      ({ values, defaultValues } = control);
    });
  }

  /** With `isRenamed`, the steps may be about to get new ids. */
  markPassed(steps: readonly Step[], { isRenamed = false } = {}): void {
    for (const step of steps) {
      this.#passed.set(step.id, snapshot(this.#valuesOf(step)));
      if (isRenamed) this.#kept.add(fieldsKey(step));
    }
  }

  /** Whether a step has been checked, and is known to pass still. */
  isComplete(step: Step): boolean {
    const standing = this.#form.standingOf(step);
    if (standing === 'fails' || standing === 'checking') return false;
    if (this.#kept.size && this.#kept.has(fieldsKey(step))) return true;
    const passedWith = this.#passed.get(step.id);
    if (standing === 'unasked') return !!passedWith && isEqual(passedWith, this.#valuesOf(step));
    return !!passedWith || this.#form.isChecked(step);
  }

  /** React has committed these steps, in a render that began after this many resets. */
  noteCommit(steps: readonly Step[], resets: number): void {
    if (resets !== this.resets) return;
    this.#steps = steps;
    if (!this.#kept.size) return;
    this.markPassed(steps.filter((step) => this.#kept.has(fieldsKey(step))));
    this.#kept.clear();
  }

  /** Remembers what a reset would make the form forget: that steps were checked, and with what values. */
  noteChecked(): void {
    const form = this.#form;
    if (!form.store?.state.isResultCurrent) return;
    const edited = this.#edited;
    const isNews = (step: Step): boolean =>
      this.#passed.has(step.id) ? pathsOf(step).some((path) => edited.hasWithin(path)) : form.isChecked(step);
    this.markPassed(this.#steps.filter((step) => isNews(step) && form.standingOf(step) === 'passes'));
    if (!form.store.state.result.pending.length) this.#edited = new PathSet();
  }

  #valuesOf(step: Step): unknown[] {
    return valuesOf(step, this.#form.control.values);
  }

  /** A copy of some values, with those that each step passed with put back. */
  #asPassed(values: object): object {
    const copy = snapshot(values);
    for (const step of this.#steps) {
      const paths = pathsOf(step);
      this.#passed.get(step.id)?.forEach((value, i) => {
        if (paths[i]?.length && !isEqual(value, memberAt(copy, paths[i]))) putAt(copy, paths[i], value);
      });
    }
    return copy;
  }

  /** A reset to what was saved keeps the steps whose values mean what they did. `reset()` starts over. */
  #followNewValues(before: unknown, hasNewDefaults: boolean): void {
    const form = this.#form;
    const { values } = form.control;
    const passed = this.#steps.filter((step) => this.#passed.has(step.id) || this.#kept.has(fieldsKey(step)));
    this.#hasLoaded ||= hasNewDefaults || !isEqual(before, values);
    this.#passed = new Map();
    this.#kept.clear();
    if (!hasNewDefaults || !(passed.length || this.hasUserActed)) return;
    const [old, now] = [before, values].map((each) => form.cleaned(each));
    const isSameRecord = isEqual(old, now);
    if (isSameRecord) this.saves++;
    for (const step of passed) {
      const isUnchanged = step.fields.length > 0 && isEqual(valuesOf(step, old), valuesOf(step, now));
      if (isSameRecord || isUnchanged) this.#kept.add(fieldsKey(step));
    }
  }
}
