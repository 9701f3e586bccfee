import { kindOf, type InputElement } from '../inputs/input-kinds.js';
import { NativeInput } from '../inputs/native-input.js';
import type { FocusTarget, HandleUser } from '../rhf/field-handle.js';
import type { FieldNode } from '../store/field-tree.js';
import type { FormStore } from '../store/form-store.js';
import type { TextSource } from '../store/form-values.js';
import { FieldLink, type LinkOptions } from './field-link.js';

const PLAIN_TEXT = { conversion: undefined, reader: undefined, localeTag: '' };

/**
 * Ties the select or the radio buttons of `useVariant` to the tag. React gives them their value, but lets a select show
 * its first option for a tag that has none, and in version 18 unticks a radio button when rows trade names.
 */
export class TagBinding implements HandleUser, TextSource {
  readonly isNative = false;
  /** Chooses what an input showed when it was first seen, if that was not what its HTML said. */
  earlyEdit: (() => void) | undefined;
  readonly #store: FormStore;
  readonly #link: FieldLink;
  #targets: FocusTarget[] = [];
  readonly #inputs = new Map<object, NativeInput>();
  #tag: string | undefined;
  #choose: ((text: string) => void) | undefined;

  constructor(store: FormStore, node: FieldNode) {
    this.#store = store;
    this.#link = new FieldLink(store, node);
  }

  readonly ref = (target: FocusTarget | null): void => {
    if (!target || this.#targets.includes(target)) return;
    const element = target as InputElement;
    // Radio buttons are several. Anything else takes the place of what was there.
    this.#targets = [...(element.type === 'radio' ? this.#targets : []), target];
    const isNative = element.tagName === 'SELECT' || element.type === 'radio';
    if (isNative) this.#inputs.set(target, new NativeInput(element));
    const { value, type, checked } = element;
    if (isNative && (type !== 'radio' || checked) && kindOf(element).differsFromHtml(element))
      this.earlyEdit ??= () => this.#choose?.(value);
    if (this.#tag !== undefined) this.#show();
  };

  readonly onBlur = (): void => void this.#link.send({ type: 'blur' });

  /** The ticked radio button comes first. */
  targets(): InputElement[] {
    const targets = (this.#targets as InputElement[]).filter(({ isConnected }) => isConnected !== false);
    return targets.sort((a, b) => +!!b.checked - +!!a.checked);
  }

  /** Call it after each render. */
  update(tag: string, choose: (text: string) => void): void {
    this.#tag = tag;
    this.#choose = choose;
    this.#show();
  }

  join(options: LinkOptions): () => void {
    const { sources } = this.#store.values;
    const leave = this.#link.join(this, options);
    sources.add(this);
    return () => {
      for (const input of this.#inputs.values()) input.unwatch();
      sources.delete(this);
      leave();
    };
  }

  collect(): void {
    for (const input of this.#inputs.values()) {
      const { element } = input;
      const hasOption = !element.options || [...element.options].some(({ value }) => value === this.#tag);
      if (!hasOption) input.redraw();
      else if (input.hasNewText()) return this.#chooseShown(input);
    }
  }

  #chooseShown(input: NativeInput): void {
    const { value } = input.element;
    input.standFor(value, PLAIN_TEXT);
    this.#choose?.(value);
  }

  #show(): void {
    this.#targets = this.#targets.filter((target) => (target as InputElement).isConnected !== false);
    for (const [element, input] of this.#inputs) {
      if (this.#targets.includes(element as FocusTarget)) {
        input.watch();
        input.distrust();
        input.show(this.#tag, PLAIN_TEXT);
      } else {
        input.unwatch();
        this.#inputs.delete(element);
      }
    }
  }
}
