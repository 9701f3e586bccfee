/** An element, or a widget's imperative handle. */
export type FocusTarget = { focus(): void } & Partial<
  Pick<HTMLInputElement, 'disabled' | 'type' | 'select' | 'setCustomValidity' | 'reportValidity'>
>;

/** One hook's part in a field. */
export interface Binding {
  targets(): readonly FocusTarget[];
  /** Whether its targets are native inputs that it writes to, and not parts of a widget. */
  readonly isNative: boolean;
  /** The app has set the field, if only to the value that it had. */
  onSet?(): void;
}

/**
 * What react-hook-form is given in place of a field's elements. It can focus them through this, but never read or
 * write their text. As a class instance, it is not copied.
 */
export class FieldHandle {
  readonly #bindings: ReadonlySet<Binding>;

  constructor(bindings: ReadonlySet<Binding>) {
    this.#bindings = bindings;
  }

  #targets(): FocusTarget[] {
    return [...this.#bindings].flatMap((binding) => binding.targets());
  }

  /** The one to focus. */
  get target(): FocusTarget | undefined {
    const targets = this.#targets();
    return targets.find(({ disabled, type }) => !disabled && type !== 'hidden') ?? targets[0];
  }

  get nativeInput(): FocusTarget | undefined {
    for (const binding of this.#bindings) if (binding.isNative) return this.target;
    return undefined;
  }

  /** With no type, react-hook-form would send a second notice for each value that it sets. */
  get type(): string {
    return this.target?.type === 'hidden' ? 'hidden' : 'scope';
  }

  get disabled(): boolean {
    return !!this.target?.disabled;
  }

  /** The hooks pass `disabled` as a prop. */
  set disabled(_: boolean) {}

  set value(_: unknown) {
    for (const binding of this.#bindings) binding.onSet?.();
  }

  /** Missing while there is nothing to focus, so that react-hook-form goes on to the next bad field. */
  get focus(): (() => void) | undefined {
    const { target } = this;
    return target?.focus && (() => target.focus());
  }

  select(): void {
    this.target?.select?.();
  }

  setCustomValidity(message: string): void {
    for (const target of this.#targets()) target.setCustomValidity?.(message);
  }

  reportValidity(): void {
    this.target?.reportValidity?.();
  }
}
