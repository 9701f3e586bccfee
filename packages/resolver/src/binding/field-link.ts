import type { Key } from '@polyvalid/core/internal';
import { FieldHandle, type Binding } from '../rhf/field-handle.js';
import {
  isRegistered,
  markUnmounted,
  registerField,
  sendUserAction,
  tellSetInside,
  type UserAction,
} from '../rhf/registration.js';
import type { FieldNode } from '../store/field-tree.js';
import type { FormStore } from '../store/form-store.js';

export interface LinkOptions {
  disabled?: boolean | undefined;
  shouldUnregister?: boolean | undefined;
}

/** What all the hooks on one field have in common. */
interface SharedField {
  bindings: Set<Binding>;
  handle: FieldHandle;
}

const sharedFields = new WeakMap<FieldNode, SharedField>();

function sharedFieldOf(node: FieldNode): SharedField {
  let field = sharedFields.get(node);
  if (!field) {
    const bindings = new Set<Binding>();
    sharedFields.set(node, (field = { bindings, handle: new FieldHandle(bindings) }));
  }
  return field;
}

/** Ties one hook to its field. It goes by the field and not its name, so a late event still finds a row that has moved. */
export class FieldLink {
  readonly #store: FormStore;
  readonly #node: FieldNode;
  readonly #field: SharedField;
  #disabled: boolean | undefined;

  constructor(store: FormStore, node: FieldNode) {
    this.#store = store;
    this.#node = node;
    this.#field = sharedFieldOf(node);
  }

  /** Undefined once its row has been removed. */
  get path(): Key[] | undefined {
    return this.#store.values.tree.pathOf(this.#node);
  }

  /** Every hook that is on the field now. */
  get bindings(): ReadonlySet<Binding> {
    return this.#field.bindings;
  }

  /** Registers the field, and calls `onChange` after each change near it. Returns the function that undoes that. */
  join(binding: Binding, options: LinkOptions, onChange?: () => void): () => void {
    const { path } = this;
    if (!path) return () => {};
    const { values, state } = this.#store;
    const { control } = values;
    const { bindings, handle } = this.#field;
    const name = path.join('.');
    let { resets } = state;
    const register = (): void => {
      const now = this.path;
      if (!now) return;
      resets = state.resets;
      registerField(control, { path: now, handle, disabled: this.#disabled });
      values.admitDefault(now);
    };
    this.#disabled = options.disabled;
    bindings.add(binding);
    register();
    const stop = this.#store.subscribe(path, (changed) => {
      if (changed === 'status') return;
      if (resets !== state.resets || !isRegistered(control, name)) register();
      onChange?.();
    });

    return () => {
      stop();
      bindings.delete(binding);
      const now = this.path;
      if (now && !bindings.size) markUnmounted(control, { path: now, handle });
      if (options.shouldUnregister || control.options.shouldUnregister)
        this.#unregisterSoon(binding.targets());
    };
  }

  /** Tells the fields inside this one that the app has set them. */
  tellSetInside(): void {
    const { path } = this;
    if (path) tellSetInside(this.#store.values.control, path);
  }

  /** Hands the form what the user did. */
  async send(action: UserAction): Promise<void> {
    const { path } = this;
    const { handle } = this.#field;
    if (path)
      await sendUserAction(this.#store.values.control, { path, handle, disabled: this.#disabled }, action);
  }

  /** Later, because a hook also leaves when its row moves, in StrictMode, and in an `<Activity>` that is only hidden. */
  #unregisterSoon(targets: readonly Partial<HTMLInputElement>[]): void {
    queueMicrotask(() => {
      const { path } = this;
      // An input that React has reused is on the page under another name.
      const isOnPage = targets.some(({ isConnected, name }) => isConnected && name === path?.join('.'));
      if (path && !this.#field.bindings.size && !isOnPage) this.#store.values.unregister(path);
    });
  }
}
