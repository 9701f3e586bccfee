import { InputGroup } from '../inputs/input-group.js';
import { kindOf, type InputElement } from '../inputs/input-kinds.js';
import type { NativeInput } from '../inputs/native-input.js';
import type { FocusTarget, Binding } from '../rhf/field-handle.js';
import type { FieldNode } from '../store/field-tree.js';
import type { FormStore } from '../store/form-store.js';
import type { TextSource } from '../store/form-values.js';
import { FieldLink, type LinkOptions } from './field-link.js';

const PLAIN_TEXT = { conversion: undefined, reader: undefined, localeTag: '' };

/** The ref may also be given a widget, which shows the tag itself. */
const isChooser = ({ tagName, type }: InputElement): boolean => tagName === 'SELECT' || type === 'radio';

/**
 * Ties the select or the radio buttons of `useVariant` to the tag. React gives them their value, but lets a select show
 * its first option for a tag that has none, and in version 18 unticks a radio button when rows trade names.
 */
export class TagBinding implements Binding, TextSource {
  readonly isNative = false;
  /** Chooses what an input showed when it was first seen, if that was not what its HTML said. */
  earlyEdit: (() => void) | undefined;
  readonly #store: FormStore;
  readonly #link: FieldLink;
  readonly #group = new InputGroup();
  #tag: string | undefined;
  #choose: ((text: string) => void) | undefined;

  constructor(store: FormStore, node: FieldNode) {
    this.#store = store;
    this.#link = new FieldLink(store, node);
  }

  readonly ref = (target: FocusTarget | null): void => {
    const element = target as InputElement | null;
    this.#group.noteRef(element);
    if (!element) return;
    const { value, type, checked } = element;
    if (isChooser(element) && (type !== 'radio' || checked) && kindOf(element).differsFromHtml(element))
      this.earlyEdit ??= () => this.#choose?.(value);
    if (this.#tag !== undefined) this.#show();
  };

  readonly onBlur = (): void => void this.#link.send({ type: 'blur' });

  /** The ticked radio button comes first. */
  targets(): InputElement[] {
    return this.#group.elements.sort((a, b) => +!!b.checked - +!!a.checked);
  }

  /** Call it after each render. */
  update(tag: string, choose: (text: string) => void): void {
    this.#tag = tag;
    this.#choose = choose;
    this.#group.dropLeaving();
    this.#show();
  }

  join(options: LinkOptions): () => void {
    const { sources } = this.#store.values;
    const leave = this.#link.join(this, options);
    sources.add(this);
    return () => {
      this.#group.unwatch();
      sources.delete(this);
      leave();
    };
  }

  collect(): void {
    for (const input of this.#choosers()) {
      const { element } = input;
      const hasOption = !element.options || [...element.options].some(({ value }) => value === this.#tag);
      if (!hasOption) input.redraw();
      else if (input.hasNewText()) return this.#chooseShown(input);
    }
  }

  #chooseShown(input: NativeInput): void {
    const { value } = input.element;
    input.noteShown(value, PLAIN_TEXT);
    this.#choose?.(value);
  }

  #choosers(): NativeInput[] {
    return this.#group.inputs.filter(({ element }) => isChooser(element));
  }

  #show(): void {
    for (const input of this.#choosers()) {
      input.watch();
      input.markStale();
      input.show(this.#tag, PLAIN_TEXT);
    }
  }
}
