import { isObject, type Key } from '@polyvalid/core/internal';
import { keepText } from '../inputs/hydration.js';
import { InputGroup } from '../inputs/input-group.js';
import {
  badInputCode,
  canShowList,
  hasPlaceholder,
  kindOf,
  type Edit,
  type InputElement,
} from '../inputs/input-kinds.js';
import type { Format } from '../inputs/input-text.js';
import type { NativeInput } from '../inputs/native-input.js';
import type { Binding } from '../rhf/field-handle.js';
import type { FieldNode } from '../store/field-tree.js';
import type { FormStore } from '../store/form-store.js';
import type { TextSource } from '../store/form-values.js';
import { selectChoiceFormat, selectFormat } from '../store/selectors.js';
import { memberAt } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';
import { FieldLink, type LinkOptions } from './field-link.js';

/** What a change or a blur handler is given. A widget may make up an event of its own. */
export interface InputEvent {
  target: { value?: unknown };
  type?: unknown;
}

export interface InputOptions extends LinkOptions {
  onChange?: ((event: InputEvent) => void) | undefined;
  onBlur?: ((event: InputEvent) => void) | undefined;
  valueAsNumber?: boolean | undefined;
  valueAsDate?: boolean | undefined;
  setValueAs?: ((text: string) => unknown) | undefined;
}

/** Elements that have shown some field. React reuses them, and what they hold is then no use to the next. */
const usedElements = new WeakSet<InputElement>();

function converterOf({ valueAsNumber, valueAsDate, setValueAs }: InputOptions): InputOptions['setValueAs'] {
  if (valueAsNumber) return (text) => (text === '' ? NaN : +text);
  return valueAsDate ? (text) => new Date(text) : setValueAs;
}

/** Makes the native inputs of one `useField` a view of their field's value, and hands the form what the user does. */
export class InputBinding implements Binding, TextSource {
  readonly isNative = true;
  readonly #store: FormStore;
  readonly #node: FieldNode;
  readonly #link: FieldLink;
  readonly #group = new InputGroup(() => this.collect());
  /** Those that the user changed before the page was hydrated. */
  #early: NativeInput[] = [];
  #options: InputOptions = {};
  #isJoined = false;
  #isHydrating = false;
  #replacements = 0;

  constructor(store: FormStore, node: FieldNode) {
    this.#store = store;
    this.#node = node;
    this.#link = new FieldLink(store, node);
  }

  /** A ref may be a wrapper around the input, as that of MUI's `TextField` is. */
  readonly ref = (given: object | null): void => {
    const wrapper = given as Partial<InputElement> | null;
    const inner =
      wrapper?.value === undefined ? wrapper?.querySelector?.('input,select,textarea') : undefined;
    this.#group.noteRef((inner ?? given) as InputElement | null);
    if (given && this.#isJoined) this.#show();
  };

  readonly onChange = async (event: InputEvent): Promise<void> => {
    const onTaken = (): void => this.#options.onChange?.(event);
    const target = event.target as InputElement;
    // An input that was given no ref is known from its first event.
    if (target.type && target.nodeType) return this.#take(this.#group.inputFor(target), onTaken);
    const known = this.#group.inputs.find(({ element }) => element === target || target.type);
    await (known
      ? this.#take(known, onTaken)
      : this.#link.send({ type: 'change', value: target.value, onTaken }));
  };

  readonly onBlur = async (event: InputEvent): Promise<void> => {
    this.collect();
    await this.#link.send({ type: 'blur', onTaken: () => this.#options.onBlur?.(event) });
  };

  targets(): InputElement[] {
    return this.#group.elements;
  }

  /** Call it after each render. */
  update(options: InputOptions, isHydrating: boolean): void {
    this.#group.dropLeaving();
    // React takes a server's `value` attribute away once it has hydrated, which empties an input that was not written to.
    if (this.#isHydrating && !isHydrating) for (const input of this.#writable()) input.markStale();
    this.#options = options;
    this.#isHydrating = isHydrating;
    if (this.#isJoined) this.#show();
  }

  /** Call it for each name that the field has. Returns the function to call when that name ends. */
  join(options: LinkOptions): () => void {
    const { sources } = this.#store.values;
    const leave = this.#link.join(this, options, () => this.#show());
    sources.add(this);
    this.#isJoined = true;
    for (const input of this.#writable()) {
      input.watch();
      if (input.element.type === 'radio') input.dropNewText();
    }
    this.#show();
    return () => {
      this.#isJoined = false;
      if (!this.#early.length) this.collect();
      this.#group.unwatch();
      sources.delete(this);
      leave();
    };
  }

  onSet(): void {
    this.#store.values.badInputs.delete(this.#node);
    for (const input of this.#writable()) {
      if (input.showsBadInput) input.markStale();
      else input.dropNewText();
    }
    // It is called in the middle of `setValue`, which sends no notice if the value is the same.
    queueMicrotask(() => this.#isJoined && this.#tellIfStale());
  }

  collect(): void {
    const changed = this.#early[0] ?? this.#writable().find((input) => input.hasNewText());
    this.#early = [];
    if (changed) void this.#take(changed);
    // Text that the browser could not read goes with its input.
    else if (this.#isJoined && this.#store.values.badInputs.has(this.#node)) this.#takeIfReadable();
  }

  #takeIfReadable(): void {
    const [input] = this.#group.inputs;
    if (input && !this.#fieldElements().some(badInputCode)) void this.#take(input);
  }

  #tellIfStale(): void {
    const { path } = this.#link;
    if (path && this.#group.inputs.some((input) => input.isStale))
      this.#store.values.tell({ kind: 'rewritten', path });
  }

  /** The inputs that may be written to. */
  #writable(): readonly NativeInput[] {
    const { inputs } = this.#group;
    return this.#early.length ? inputs.filter((input) => !this.#early.includes(input)) : inputs;
  }

  /** Those of every `useField` on the field, as each box of a group may have a hook of its own. */
  #fieldElements(): InputElement[] {
    const bindings = new Set([this, ...this.#link.bindings]);
    return [...bindings].flatMap((binding) => (binding instanceof InputBinding ? binding.targets() : []));
  }

  #formatAt(path: Key[]): Format {
    const select = this.targets().some(canShowList) ? selectChoiceFormat : selectFormat;
    const format = select(this.#store.state, { name: path.join('.'), path });
    return this.#options.valueAsDate ? { ...format, readsDaysAsUtc: true } : format;
  }

  #show(): void {
    const { path } = this.#link;
    if (!path) return;
    const { values } = this.#store;
    const format = this.#formatAt(path);
    const mounting = this.#writable().filter((input) => input.isNew);
    if (mounting.length) this.#mount(mounting, path, format);
    const value = values.at(path);
    const isNewRecord = this.#replacements !== this.#node.replacements;
    this.#replacements = this.#node.replacements;
    for (const input of this.#writable()) {
      if (isNewRecord) input.dropNewText();
      if (!values.badInputs.has(this.#node) && input.showsBadInput) input.markStale();
      input.show(value, format);
    }
  }

  /** An input that mounts on a missing member makes it, with what the input shows when it is empty. */
  #mount(inputs: NativeInput[], path: Key[], format: Format): void {
    const { values } = this.#store;
    const isMissing = values.at(path) === undefined;
    for (const input of inputs) {
      const { element } = input;
      const isUsed = usedElements.has(element);
      if (!isUsed && this.#isHydrating) {
        keepText(element);
        if (kindOf(element).differsFromHtml(element)) this.#early.push(input);
      }
      if (isMissing && !this.#early.length && (isUsed || hasPlaceholder(element)))
        input.show(undefined, format);
      usedElements.add(element);
      input.watch();
    }
    if (isMissing && !this.#early.length)
      values.makeBlank(path, this.#editOf(inputs[0]!, path, undefined).value);
  }

  #editOf({ element }: NativeInput, path: Key[], loaded: unknown): Edit {
    const value = this.#store.values.at(path);
    const [format, convert] = [this.#formatAt(path), converterOf(this.#options)];
    return kindOf(element).edit(element, { value, loaded, format, convert, elements: this.#fieldElements() });
  }

  /** The value for what an input shows. If that is again what was loaded, it is the loaded value, which is not dirty. */
  #valueOf(input: NativeInput, path: Key[]): unknown {
    const { values } = this.#store;
    const origin = values.tree.originOf(this.#node);
    const loaded = origin && memberAt(values.control.defaultValues, origin.path);
    const { value, isAsLoaded } = this.#editOf(input, path, loaded);
    if (!isAsLoaded || !origin) return value;
    if (loaded === undefined) {
      values.loadAsBlank(this.#node, value);
      return value;
    }
    // In another object than was loaded, only what cleaning would make of the text anyway.
    const isSafe =
      origin.isIntact || (!!this.#formatAt(path).conversion && loaded !== null && !isObject(loaded));
    return isSafe ? snapshot(loaded) : value;
  }

  async #take(input: NativeInput, onTaken?: () => void): Promise<void> {
    const { path } = this.#link;
    if (!path) return;
    this.#early = [];
    const value = this.#valueOf(input, path);
    const code = badInputCode(input.element);
    const { badInputs } = this.#store.values;
    if (code) badInputs.set(this.#node, code);
    else badInputs.delete(this.#node);
    input.noteShown(value, this.#formatAt(path));
    await this.#link.send({ type: 'change', value, onTaken });
  }
}
