import type { InputElement } from './input-kinds.js';
import { NativeInput } from './native-input.js';

/** The elements that have one ref, as the radio buttons of a field do. React does not say which of them loses it. */
export class InputGroup {
  #inputs: NativeInput[] = [];
  #refCount = 0;
  #hasLostRef = false;
  /** Those that have lost the ref, unless they are given it again before React has finished its commit. */
  #leaving: NativeInput[] = [];
  readonly #onHiddenEdit: (() => void) | undefined;

  constructor(onHiddenEdit?: () => void) {
    this.#onHiddenEdit = onHiddenEdit;
  }

  get inputs(): readonly NativeInput[] {
    if (this.#hasLostRef) this.#drop(this.#inputs.filter(({ element }) => element.isConnected === false));
    return this.#inputs;
  }

  get elements(): InputElement[] {
    return this.inputs.map(({ element }) => element);
  }

  /** The input for an element, which joins the group if it is new. */
  inputFor(element: InputElement): NativeInput {
    let input = this.inputs.find((known) => known.element === element);
    if (!input) this.#inputs.push((input = new NativeInput(element, this.#onHiddenEdit)));
    return input;
  }

  /** Takes what React gives the ref. An element that loses it has left the page, or else all of them have lost it. */
  noteRef(element: InputElement | null): void {
    if (element) {
      const input = this.inputFor(element);
      this.#refCount++;
      this.#leaving = this.#leaving.filter((other) => other !== input);
      return;
    }
    this.#hasLostRef = true;
    this.#refCount = Math.max(this.#refCount - 1, 0);
    if (this.#refCount) return;
    this.#leaving = [...this.#inputs];
    queueMicrotask(() => this.dropLeaving());
  }

  /** Call it once React has attached the refs of a commit. */
  dropLeaving(): void {
    this.#drop(this.#leaving.splice(0));
  }

  unwatch(): void {
    for (const input of this.#inputs) input.unwatch();
  }

  #drop(inputs: NativeInput[]): void {
    if (!inputs.length) return;
    for (const input of inputs) input.unwatch();
    this.#inputs = this.#inputs.filter((input) => !inputs.includes(input));
  }
}
