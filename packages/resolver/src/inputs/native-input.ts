import { fingerprint, isSame, type Fingerprint } from '@polyvalid/core/internal';
import { badInputCode, canHideText, kindOf, type InputElement } from './input-kinds.js';
import type { Format } from './input-text.js';

/** What an element is, and so how it shows a value. React may change that on an element that it reuses. */
const roleOf = ({ type, value }: InputElement): string =>
  type === 'password' ? 'text' : type === 'radio' || type === 'checkbox' ? `${type} ${value}` : type;

/** What tells one format from another. A reader may be made anew on each render, and only a reader goes by the locale. */
const formatKey = ({ conversion, reader, localeTag }: Format): string =>
  reader ? `${conversion} ${localeTag} ${reader.example(localeTag)}` : `${conversion}`;

/** A date input that is partly filled in sends only key events. */
const KEY_EVENTS = ['input', 'keyup'];

const inputsByForm = new WeakMap<HTMLFormElement, Set<NativeInput>>();

/** The inputs that a form's native reset empties. They show their values again once it has. */
function inputsOf(form: HTMLFormElement): Set<NativeInput> {
  const known = inputsByForm.get(form);
  if (known) return known;
  const inputs = new Set<NativeInput>();
  inputsByForm.set(form, inputs);
  form.addEventListener('reset', () => {
    for (const input of inputs) input.markStale();
    setTimeout(() => inputs.forEach((input) => input.redrawIfStale()));
  });
  return inputs;
}

/** One element as a view of a value. It remembers what it showed, to tell the user's text from its own. */
export class NativeInput {
  #showing: { value: unknown; format: Format; print: Fingerprint; role: string } | undefined;
  #contents: readonly unknown[] = [];
  #isStale = false;
  #optionsObserver: MutationObserver | undefined;
  #inForm: Set<NativeInput> | undefined;
  #showsBadInput = false;
  readonly #onHiddenEdit: (() => void) | undefined;

  constructor(
    readonly element: InputElement,
    onHiddenEdit?: () => void,
  ) {
    this.#onHiddenEdit = onHiddenEdit;
  }

  /** Whether it has yet to show a value. */
  get isNew(): boolean {
    return !this.#showing;
  }

  get isStale(): boolean {
    return this.#isStale;
  }

  /** Whether it was last seen to hold text that the browser cannot read. */
  get showsBadInput(): boolean {
    return this.#showsBadInput;
  }

  /** React reports no change while the text stays `''`, as it does between blank and unreadable. */
  readonly #onKey = ({ type }: Event): void => {
    const isTellingKey = type === 'input' || this.#showsBadInput;
    if (isTellingKey && this.element.value === this.#contents[0]) this.#onHiddenEdit?.();
  };

  /** Starts to watch for what changes an element with no event that React reports. */
  watch(): void {
    const { element } = this;
    if (canHideText(element)) for (const type of KEY_EVENTS) element.addEventListener?.(type, this.#onKey);
    if (element.form) this.#inForm = inputsOf(element.form).add(this);
    if (!element.options || this.#optionsObserver) return;
    // When its options change, a select picks the first.
    this.#optionsObserver = new MutationObserver(() => this.redraw());
    this.#optionsObserver.observe(element, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['value'],
    });
  }

  unwatch(): void {
    this.#dropTextOfOldType();
    this.#inForm?.delete(this);
    if (canHideText(this.element))
      for (const type of KEY_EVENTS) this.element.removeEventListener?.(type, this.#onKey);
    if (this.#optionsObserver?.takeRecords().length) this.markStale();
    this.#optionsObserver?.disconnect();
    this.#optionsObserver = undefined;
  }

  /** Whether the user has put something there since it last showed a value. */
  hasNewText(): boolean {
    const { element } = this;
    if (!this.#showing) return false;
    if (this.#showing.role !== roleOf(element) || this.#optionsObserver?.takeRecords().length)
      this.markStale();
    this.redrawIfStale();
    // A radio button also loses its tick to one in another row, while rows trade names.
    return (
      !isSame(kindOf(element).read(element), this.#contents) && (element.type !== 'radio' || element.checked)
    );
  }

  /** Writes to the element only if the value or its form is new, so that typed text stays as it was typed. */
  show(value: unknown, format: Format): void {
    const before = this.#showing;
    const isUpToDate =
      !!before &&
      !this.#isStale &&
      before.role === roleOf(this.element) &&
      isSame(before.print, fingerprint(value)) &&
      // Text that the browser cannot read has no other form.
      (this.#showsBadInput || formatKey(before.format) === formatKey(format));
    if (isUpToDate) return;
    this.#dropTextOfOldType();
    kindOf(this.element).show(this.element, value, format);
    this.noteShown(value, format);
  }

  /** Notes that what the element shows is this value. */
  noteShown(value: unknown, format: Format): void {
    const { element } = this;
    this.#showing = { value, format, print: fingerprint(value), role: roleOf(element) };
    this.#contents = kindOf(element).read(element);
    this.#showsBadInput = !!badInputCode(element);
    this.#isStale = false;
  }

  /** From now on, whatever the element holds is not the user's. */
  markStale(): void {
    this.#isStale = true;
  }

  /** Drops text that the form has not taken. Text that it has taken stays, with its caret. */
  dropNewText(): void {
    if (!isSame(kindOf(this.element).read(this.element), this.#contents)) this.markStale();
  }

  redraw(): void {
    this.markStale();
    this.redrawIfStale();
  }

  redrawIfStale(): void {
    if (this.#isStale && this.#showing) this.show(this.#showing.value, this.#showing.format);
  }

  /** An input that React turns into a checkbox keeps its text, as the value of the box. */
  #dropTextOfOldType(): void {
    const { element } = this;
    if (element.type === 'checkbox' && element.value === this.#contents[0]) element.removeAttribute('value');
  }
}
