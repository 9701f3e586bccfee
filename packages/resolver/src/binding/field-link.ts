import type { Key } from '@polyvalid/core/internal';
import { FieldHandle, type HandleUser } from '../rhf/field-handle.js';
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
  users: Set<HandleUser>;
  handle: FieldHandle;
}

const sharedFields = new WeakMap<FieldNode, SharedField>();

function sharedFieldOf(node: FieldNode): SharedField {
  let field = sharedFields.get(node);
  if (!field) {
    const users = new Set<HandleUser>();
    sharedFields.set(node, (field = { users, handle: new FieldHandle(users) }));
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
  get users(): ReadonlySet<HandleUser> {
    return this.#field.users;
  }

  /** Registers the field, and calls `onChange` after each change near it. Returns the function that undoes that. */
  join(user: HandleUser, options: LinkOptions, onChange?: () => void): () => void {
    const { path } = this;
    if (!path) return () => {};
    const { values, state } = this.#store;
    const { control } = values;
    const { users, handle } = this.#field;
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
    users.add(user);
    register();
    const stop = this.#store.subscribe(path, () => {
      if (resets !== state.resets || !isRegistered(control, name)) register();
      onChange?.();
    });

    return () => {
      stop();
      users.delete(user);
      const now = this.path;
      if (now && !users.size) markUnmounted(control, { path: now, handle });
      if (options.shouldUnregister || control.options.shouldUnregister) this.#unregisterSoon(user.targets());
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
      if (path && !this.#field.users.size && !isOnPage) this.#store.values.unregister(path);
    });
  }
}
