import type { Key } from '@polyvalid/core/internal';
import { FieldHandle } from '../rhf/field-handle.js';
import type { FormEvent } from '../rhf/form-events.js';
import { forEachInput } from '../rhf/registration.js';
import type { FieldNode } from '../store/field-tree.js';
import type { FormValues } from '../store/form-values.js';
import { parseName } from '../values/member.js';

const TYPING_EVENTS = ['input', 'change'];

/** A password, and the key of the member that held it. */
interface Password {
  key: Key | undefined;
  value: unknown;
}

/** Knows which fields have had a password input, also once it has left the page or a button has made it readable. */
export class Passwords {
  readonly #values: FormValues;
  readonly #fields = new Map<FieldNode, Password>();
  readonly #revealed = new WeakSet<object>();
  #observer: MutationObserver | undefined;
  /** The page's latest input event, if it was a password input's. */
  #typing: { event: Event; text: string } | undefined;

  constructor(values: FormValues) {
    this.#values = values;
  }

  /** Watches the page, as `useController` and widgets do not give out their inputs. Returns the function that stops. */
  connect(): () => void {
    const stop = this.#values.control.listen((event) => this.#hear(event));
    const page = globalThis.document?.defaultView;
    if (!page) return stop;
    const noteTyping = (event: Event): void => {
      const input = event.composedPath()[0] as HTMLInputElement;
      this.#typing = this.#isPassword(input) ? { event, text: input.value } : undefined;
    };
    const observer = (this.#observer = new page.MutationObserver((changes) => this.#noteRevealed(changes)));
    observer.observe(page.document, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });
    for (const type of TYPING_EVENTS) page.addEventListener(type, noteTyping, true);
    return () => {
      stop();
      this.#noteRevealed(observer.takeRecords());
      observer.disconnect();
      for (const type of TYPING_EVENTS) page.removeEventListener(type, noteTyping, true);
    };
  }

  /** Makes a test of whether a value is a password now. A copy of one, as in a duplicated row, is one too. */
  test(): (path: readonly Key[], value: unknown) => boolean {
    const { control, tree } = this.#values;
    forEachInput(control.fields, '', (_, name) => this.#noteIfPassword(parseName(name)));
    const names = new Set<string>();
    for (const node of this.#fields.keys()) {
      const path = tree.pathOf(node);
      if (!path) continue;
      names.add(path.join('.'));
      if (this.#values.at(path)) this.#note(path);
    }
    const known = [...this.#fields.values()];
    return (path, value) =>
      known.length > 0 &&
      (names.has(path.join('.')) ||
        (!!value && known.some((password) => password.value === value && password.key === path.at(-1))));
  }

  #hear(event: FormEvent): void {
    if ((event.kind !== 'userChange' && event.kind !== 'appChange') || !event.path.length) return;
    const { kind, path } = event;
    const typing = this.#typing;
    const isDuringEvent = kind === 'userChange' && !!typing?.event.eventPhase;
    if (isDuringEvent || (!!typing?.text && typing.text === this.#values.at(path))) this.#note(path);
    else this.#noteIfPassword(path);
  }

  #noteIfPassword(path: readonly Key[]): void {
    const around = this.#values.control.inputAround(path);
    const ref: unknown = around?.input.ref;
    const input = (ref instanceof FieldHandle ? ref.target : ref) as HTMLInputElement | undefined;
    if (around && input && this.#isPassword(input)) this.#note(around.path);
  }

  #note(path: readonly Key[]): void {
    this.#fields.set(this.#values.tree.at(path), { key: path.at(-1), value: this.#values.at(path) });
  }

  #isPassword(input: Partial<HTMLInputElement>): boolean {
    this.#noteRevealed(this.#observer?.takeRecords() ?? []);
    const purpose = input.getAttribute?.('autocomplete') ?? '';
    return input.type === 'password' || purpose.endsWith('-password') || this.#revealed.has(input);
  }

  #noteRevealed(changes: MutationRecord[]): void {
    for (const { target, oldValue } of changes) if (oldValue === 'password') this.#revealed.add(target);
  }
}
