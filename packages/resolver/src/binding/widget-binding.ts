import type { FocusTarget, HandleUser } from '../rhf/field-handle.js';
import type { FieldNode } from '../store/field-tree.js';
import type { FormStore } from '../store/form-store.js';
import { FieldLink, type LinkOptions } from './field-link.js';

/** Ties a widget that is given its value to a field. It knows the widget's element only to focus it. */
export class WidgetBinding implements HandleUser {
  readonly isNative = false;
  readonly #link: FieldLink;
  #target: FocusTarget | undefined;

  constructor(store: FormStore, node: FieldNode) {
    this.#link = new FieldLink(store, node);
  }

  readonly ref = (target: FocusTarget | null): void => void (this.#target = target ?? undefined);

  readonly onChange = (value: unknown): void => void this.#link.send({ type: 'change', value });

  readonly onBlur = (): void => void this.#link.send({ type: 'blur' });

  targets(): FocusTarget[] {
    return this.#target ? [this.#target] : [];
  }

  join(options: LinkOptions): () => void {
    return this.#link.join(this, options);
  }
}
