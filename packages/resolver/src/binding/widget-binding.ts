import type { FocusTarget, Binding } from '../rhf/field-handle.js';
import type { FieldNode } from '../store/field-tree.js';
import type { FormStore } from '../store/form-store.js';
import { snapshot } from '../values/snapshot.js';
import { FieldLink, type LinkOptions } from './field-link.js';

/** Ties a widget that is given its value to a field. It knows the widget's element only to focus it. */
export class WidgetBinding implements Binding {
  readonly isNative = false;
  readonly #link: FieldLink;
  #target: FocusTarget | undefined;

  constructor(store: FormStore, node: FieldNode) {
    this.#link = new FieldLink(store, node);
  }

  readonly ref = (target: FocusTarget | null): void => void (this.#target = target ?? undefined);

  /** A copy, or an edit inside it would change the widget's own object. */
  readonly onChange = (value: unknown): void =>
    void this.#link.send({ type: 'change', value: snapshot(value) });

  readonly onBlur = (): void => void this.#link.send({ type: 'blur' });

  targets(): FocusTarget[] {
    return this.#target ? [this.#target] : [];
  }

  /** react-hook-form takes a widget's object for one value, and so tells no input inside it. */
  onSet(): void {
    this.#link.tellSetInside();
  }

  join(options: LinkOptions): () => void {
    return this.#link.join(this, options);
  }
}
