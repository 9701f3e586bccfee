import { PathSet } from '@polyvalid/core/internal';
import type { FieldNode } from '../store/field-tree.js';
import { isEqual, memberAt, putAt } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';
import { fieldsKey, pathsOf, type Step } from './step.js';
import type { WizardForm } from './wizard-form.js';

const valuesOf = (step: Step, values: unknown): unknown[] =>
  pathsOf(step).map((path) => memberAt(values, path));

/** How far the user has come: which steps have passed, and what has happened to the form since the wizard mounted. */
export class Progress {
  hasUserActed = false;
  resets = 0;

  readonly #form: WizardForm;
  /** How many of the resets left the form with the same record, and how many wrote over the values from before. */
  #saves = 0;
  #overwrites = 0;
  /** The value with which each field of a step passed. */
  #passed = new Map<FieldNode | string, unknown>();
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
      // The `values` prop, and `reset` in older versions, first write each input's new value into the old values.
      if (event.kind === 'appChange' && hasNewDefaults) return void (isOverwritten = true);
      if (event.kind === 'userChange' || event.kind === 'submitStart') this.hasUserActed = true;
      if (event.kind === 'userChange' || event.kind === 'appChange') this.#edited.add(event.path);
      if (event.kind === 'reset') {
        this.resets++;
        if (isOverwritten) this.#overwrites++;
        if (!event.hasNewValues) this.#saves++;
        else this.#followNewValues(isOverwritten ? this.#asPassed(values) : values, hasNewDefaults);
      }
      isOverwritten = false;
      ({ values, defaultValues } = control);
    });
  }

  /** Returns a function that tells whether each reset from now on has left the form with the same record. */
  watchResets(): () => boolean {
    const form = this.#form;
    const others = this.resets - this.#saves;
    const overwrites = this.#overwrites;
    const before = snapshot(form.control.values);
    return () =>
      this.resets - this.#saves === others &&
      (this.#overwrites === overwrites || isEqual(form.cleaned(before), form.cleaned(form.control.values)));
  }

  /** With `isRenamed`, the steps may be about to get new ids. */
  markPassed(steps: readonly Step[], { isRenamed = false } = {}): void {
    for (const step of steps) {
      const values = this.#valuesOf(step);
      this.#keysOf(step).forEach((key, i) => this.#passed.set(key, snapshot(values[i])));
      if (isRenamed) this.#kept.add(fieldsKey(step));
    }
  }

  /** Whether a step has been checked, and is known to pass still. */
  isComplete(step: Step): boolean {
    const standing = this.#form.standingOf(step);
    if (standing === 'fails' || standing === 'checking') return false;
    if (this.#kept.size && this.#kept.has(fieldsKey(step))) return true;
    const passedWith = this.#passedWith(step);
    if (standing === 'unasked') return isEqual(passedWith, this.#valuesOf(step));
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
      this.#passedWith(step) ? pathsOf(step).some((path) => edited.hasWithin(path)) : form.isChecked(step);
    this.markPassed(this.#steps.filter((step) => isNews(step) && form.standingOf(step) === 'passes'));
    if (!form.store.state.result.pending.length) this.#edited = new PathSet();
  }

  /** A field's node moves with its row, even if the step's id is a position. A plain `useForm` has only the id. */
  #keysOf(step: Step): (FieldNode | string)[] {
    const { store } = this.#form;
    if (!step.fields.length) return [step.id];
    return step.fields.map(({ path }, i) => store?.state.nodeAt(path) ?? `${step.id} ${i}`);
  }

  /** The values of a step's fields when it passed, if it has. */
  #passedWith(step: Step): unknown[] | undefined {
    const keys = this.#keysOf(step);
    if (!keys.every((key) => this.#passed.has(key))) return undefined;
    return step.fields.map((_, i) => this.#passed.get(keys[i]!));
  }

  #valuesOf(step: Step): unknown[] {
    return valuesOf(step, this.#form.control.values);
  }

  /** A copy of some values, with those that each step passed with put back. */
  #asPassed(values: object): object {
    const copy = snapshot(values);
    for (const step of this.#steps) {
      const paths = pathsOf(step);
      this.#passedWith(step)?.forEach((value, i) => {
        if (paths[i]?.length && !isEqual(value, memberAt(copy, paths[i]))) putAt(copy, paths[i], value);
      });
    }
    return copy;
  }

  /** A reset to what was saved keeps the steps whose values mean what they did. `reset()` starts over. */
  #followNewValues(before: unknown, hasNewDefaults: boolean): void {
    const form = this.#form;
    const { values } = form.control;
    const passed = this.#steps.filter((step) => this.#passedWith(step) || this.#kept.has(fieldsKey(step)));
    this.#hasLoaded ||= hasNewDefaults || !isEqual(before, values);
    this.#passed = new Map();
    this.#kept.clear();
    if (!hasNewDefaults || !(passed.length || this.hasUserActed)) return;
    const [old, now] = [before, values].map((each) => form.cleaned(each));
    const isSameRecord = isEqual(old, now);
    if (isSameRecord) this.#saves++;
    for (const step of passed) {
      const isUnchanged = step.fields.length > 0 && isEqual(valuesOf(step, old), valuesOf(step, now));
      if (isSameRecord || isUnchanged) this.#kept.add(fieldsKey(step));
    }
  }
}
