import type { Key } from '@polyvalid/core/internal';
import type { FormEvent } from '../rhf/form-events.js';
import type { FormStore } from '../store/form-store.js';
import type { DraftLink } from '../store/wizard-link.js';
import { isEqual } from '../values/member.js';
import { DraftSlot, type DraftStorage } from './draft-slot.js';
import { isSameDraft, readDraft, withStep, writeDraft, type ReadOptions } from './draft-text.js';
import { EditWatch } from './edit-watch.js';
import { Gaps, matcherOf } from './gaps.js';
import { Passwords } from './passwords.js';
import { restore } from './restore.js';

/** Saving walks all the values, so a run of keystrokes shares one save. */
const SAVE_DELAY_MS = 250;

/** What the user may need to be told about their draft. */
export type DraftStatus = 'none' | 'restored' | 'unreadable' | 'notSaved';

export interface DraftOptions extends ReadOptions {
  storage?: DraftStorage | undefined;
  omit?: readonly string[] | undefined;
}

/** Keeps one form's values under one key. */
export class FormDraft implements DraftLink {
  isRestoring = true;
  step: string | undefined;
  savedAt: Date | undefined;
  unreadableText: string | undefined;

  readonly #store: FormStore;
  readonly #key: string;
  readonly #onChange: () => void;
  readonly #passwords: Passwords;
  readonly #gaps: Gaps;
  readonly #edits: EditWatch;
  #options: DraftOptions = { version: 1 };
  /** The readable draft that this form last read or wrote, and whether a reset has since put it aside. */
  #text: string | undefined;
  #isShowing = false;
  #isRestored = false;
  #hasFailed = false;
  #openStep: string | undefined;
  #hasNewStep = false;
  #propResets = 0;
  /** A reset that loads a record replaces this object. One that goes back to it, or keeps it, does not. */
  #defaults: unknown;
  /** The fields that the user changed before the draft could be restored, as while the page hydrated. */
  #early: Key[][] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: FormStore, key: string, onChange: () => void) {
    this.#store = store;
    this.#key = key;
    this.#onChange = onChange;
    this.#passwords = new Passwords(store.values);
    this.#gaps = new Gaps(store.values);
    this.#edits = new EditWatch(store);
  }

  get status(): DraftStatus {
    if (this.#hasFailed) return 'notSaved';
    if (this.unreadableText !== undefined) return 'unreadable';
    return this.#isRestored ? 'restored' : 'none';
  }

  setOptions(options: DraftOptions): void {
    this.#options = options;
  }

  /** Starts following the form. Returns the function that stops. */
  connect(): () => void {
    const stops = [
      this.#passwords.connect(),
      this.#store.values.control.listen((event) => this.#hear(event)),
      this.#store.subscribe([], () => this.#saveSoon()),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Restores the draft once the form has its values, and again if its props have since loaded others over it. */
  open(): void {
    const { state, values } = this.#store;
    if (state.isLoading) return;
    const isLoadedOver = this.#propResets !== state.propResets && !this.#isShowing && this.#isRestored;
    this.#propResets = state.propResets;
    if (!this.isRestoring && !isLoadedOver) {
      this.#isRestored &&= this.#isShowing;
      return this.#onChange();
    }

    this.#defaults = values.control.defaultValues;
    values.collect();
    this.#edits.startFromNow();
    const text = this.isRestoring ? this.#withSlot((slot) => slot.read()) : this.#text;
    const early = this.#early.splice(0);
    if (text !== undefined) this.#restore(text, early);
    this.isRestoring = false;
    this.#early = [];
    if (early.length) this.#write();
    else this.#edits.startFromNow();
    // The wizard is waiting for this.
    this.#store.update();
    this.#onChange();
  }

  noteStep(slug: string): void {
    this.#hasNewStep ||= slug !== (this.#openStep ?? this.step);
    this.#openStep = slug;
    this.#saveSoon();
  }

  /** Saves what has changed, now. */
  save(): void {
    this.#cancelSave();
    if (this.isRestoring) return;
    if (this.#edits.isEdited) this.#write();
    else {
      this.#edits.startFromNow();
      if (this.#hasNewStep) this.#writeStep();
    }
    this.#onChange();
  }

  readonly discard = (): void => {
    this.#cancelSave();
    this.#edits.startFromNow();
    this.#text = this.savedAt = this.unreadableText = undefined;
    this.#isRestored = this.#isShowing = false;
    this.#withSlot((slot) => slot.clear());
    this.#onChange();
  };

  #hear(event: FormEvent): void {
    if (event.kind === 'userChange' && this.isRestoring) this.#early.push(event.path);
    if (event.kind !== 'reset' || !event.hasNewValues) return;
    this.#early = [];
    const { values, defaultValues, options } = this.#store.values.control;
    const isLoad = defaultValues !== this.#defaults;
    this.#defaults = defaultValues;
    const isDirty = !isEqual(values, defaultValues) && !(options.shouldUnregister && isEqual(values, {}));
    if (isDirty) return isLoad ? this.#edits.noteLoad() : this.#edits.noteEdit();
    if (!isLoad && this.#isShowing) this.#withdraw();
    this.#isShowing = false;
    this.#edits.startFromNow();
  }

  /** The user has started over, so their draft must not come back. Another tab's stays. */
  #withdraw(): void {
    const own = this.#text!;
    this.#text = this.savedAt = undefined;
    this.#withSlot((slot) => isSameDraft(slot.read() ?? '', own) && slot.remove());
  }

  #restore(text: string, keep: readonly Key[][]): void {
    const draft = readDraft(text, this.#options);
    this.#isRestored = this.#isShowing = !!draft && restore(this.#store, draft, this.#gaps, keep);
    if (!draft || !this.#isRestored) return void (this.unreadableText = text);
    this.#text = text;
    this.savedAt = draft.savedAt;
    this.step ??= draft.step;
  }

  #saveSoon(): void {
    if (!this.isRestoring) this.#timer ??= setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  #cancelSave(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #write(): void {
    this.#withSlot((slot) => {
      const savedAt = new Date();
      const text = this.#textAt(savedAt);
      // Looked at each time, as another tab may run a newer release.
      const stored = slot.read();
      if (stored !== undefined && stored !== this.#text) {
        if (!readDraft(stored, this.#options)) this.unreadableText = stored;
        if (stored === this.unreadableText) slot.setAside(stored);
      }
      slot.write(text);
      this.#text = text;
      this.savedAt = savedAt;
      this.#isShowing = true;
      this.#hasNewStep = false;
      this.#edits.startFromNow();
    });
  }

  #textAt(savedAt: Date): string {
    const { state, values } = this.#store;
    const isNamed = matcherOf(this.#options.omit ?? []);
    const isPassword = this.#passwords.test();
    const step = this.#openStep ?? this.step;
    const draft = { savedAt, localeTag: state.localeTag, step, values: values.control.values };
    return writeDraft(draft, this.#options.version, {
      isOmitted: (path, value) => isNamed(path) || isPassword(path, value),
      defaultNameOf: (path, value) => this.#gaps.defaultNameOf(path, value),
    });
  }

  /** Turning pages starts no draft, and changes none but the one that this form shows. */
  #writeStep(): void {
    const own = this.#text;
    this.#hasNewStep = false;
    if (own === undefined || !this.#isShowing) return;
    this.#withSlot((slot) => {
      if (isSameDraft(slot.read() ?? '', own)) slot.write((this.#text = withStep(own, this.#openStep)));
    });
  }

  #withSlot<Result>(action: (slot: DraftSlot) => Result): Result | undefined {
    try {
      const result = action(new DraftSlot(this.#key, this.#options.storage));
      this.#hasFailed = false;
      return result;
    } catch {
      this.#hasFailed = true;
      return undefined;
    }
  }
}
