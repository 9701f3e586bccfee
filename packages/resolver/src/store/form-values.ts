import { isObject, type Key } from '@polyvalid/core/internal';
import type { SetValueConfig, UseFormReturn } from 'react-hook-form';
import type { FormControl } from '../rhf/form-control.js';
import { announceValuesSoon, updateDirty, writeValue } from '../rhf/write-value.js';
import { member, memberAt, putAt } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';
import { FieldTree, type FieldNode } from './field-tree.js';

type Methods = Pick<UseFormReturn, 'setValue' | 'trigger' | 'unregister' | 'clearErrors'>;

/** A change that a scope hook made itself, and that react-hook-form's notices would not explain. */
export type ValuesEvent =
  | { kind: 'filled' | 'rewritten' | 'listRendered'; path: readonly Key[] }
  | { kind: 'switched'; path: readonly Key[]; members: Key[][] }
  | { kind: 'rowsMoved'; path: readonly Key[]; changed: Key[][] };

/** Something on the page that may hold text which came with no event. */
export interface TextSource {
  collect(): void;
}

/** A form's values, which are the only truth, and the ways in which the scope hooks change them. */
export class FormValues {
  readonly tree: FieldTree;
  readonly sources = new Set<TextSource>();
  /** The fields whose inputs hold text that the browser cannot read, and so does not give out. */
  readonly badInputs = new Map<FieldNode, 'notANumber' | 'notADate'>();
  readonly #form: Methods;

  constructor(
    readonly control: FormControl,
    form: Methods,
    readonly tell: (event: ValuesEvent) => void,
  ) {
    this.#form = form;
    this.tree = new FieldTree(() => control.values);
  }

  /** The value to show. Under `shouldUnregister`, a default is not among the values until its input has mounted. */
  at(path: readonly Key[]): unknown {
    const value = memberAt(this.control.values, path);
    return value === undefined && this.control.options.shouldUnregister ? this.awaitedDefault(path) : value;
  }

  /** Takes the text that came with no event, as autofill's can. */
  collect(): void {
    for (const source of this.sources) source.collect();
  }

  /** Puts in a default that was waiting for its input. */
  admitDefault(path: readonly Key[], value = this.awaitedDefault(path)): void {
    if (value === undefined || !this.#mayFill(path)) return;
    announceValuesSoon(this.control);
    this.#fill(path, snapshot(value));
  }

  /** Makes a missing member, for an input that has mounted on it. That alone does not make the form dirty. */
  makeBlank(path: readonly Key[], blank: unknown): void {
    if (!this.#mayFill(path)) return;
    this.loadAsBlank(this.tree.at(path), blank);
    this.#fill(path, blank);
  }

  /** Notes that a member which the loaded record lacks counts as unchanged while it is this blank. */
  loadAsBlank(node: FieldNode, blank: unknown): void {
    const origin = this.tree.originOf(node);
    const { defaultValues } = this.control;
    if (origin?.isIntact && this.#mayFill(origin.path, defaultValues))
      putAt(defaultValues, origin.path, snapshot(blank));
  }

  /** Sets a value for the app, as `setValue` does. The whole form is set member by member. */
  set(path: readonly Key[], value: unknown, options?: SetValueConfig): void {
    if (path.length) this.#setField(path.join('.'), value, options);
    else if (!isObject(value)) throw new TypeError('The scope of a whole form takes an object.');
    else
      for (const name in { ...this.control.values, ...value }) this.set([name], member(value, name), options);
    if (options?.shouldDirty) updateDirty(this.control, path);
  }

  /** Sets a value, of which the caller then tells. */
  write(path: readonly Key[], value: unknown): void {
    writeValue(this.control, this.#form.setValue, path, value);
  }

  /** The same for the whole form, member by member. */
  writeRoot(members: Record<string, unknown>): void {
    const { values } = this.control;
    for (const name in values) if (!(name in members)) this.write([name], undefined);
    for (const name in values) if (!(name in members)) delete values[name];
    for (const name in members) this.write([name], members[name]);
  }

  unregister(path: readonly Key[]): void {
    this.#form.unregister(path.join('.'));
  }

  clearErrors(paths: readonly Key[][]): void {
    this.#form.clearErrors(paths.map((path) => path.join('.')));
  }

  /** Older versions of `setValue` do not validate a list. */
  #setField(name: string, value: unknown, options: SetValueConfig = {}): void {
    if (!options.shouldValidate || !this.control.isList(name))
      return this.#form.setValue(name, value, options);
    this.#form.setValue(name, value, { ...options, shouldValidate: false });
    void this.#form.trigger(name, options as object);
  }

  #fill(path: readonly Key[], value: unknown): void {
    putAt(this.control.values, path, value);
    this.tell({ kind: 'filled', path: this.tree.follow(path, 'copies') });
  }

  /** Nothing is overwritten, not even a `null` on the way, and no row is made up for a list that shows its rows. */
  #mayFill(path: readonly Key[], root = this.control.values): boolean {
    let value: unknown = root;
    for (let depth = 0; depth < path.length; depth++) {
      if (value !== undefined && !isObject(value)) return false;
      const isMissingRow =
        !(Array.isArray(value) && path[depth]! in value) && this.#isList(path.slice(0, depth));
      if (isMissingRow && this.awaitedDefault(path.slice(0, depth + 1)) === undefined) return false;
      value = member(value, path[depth]!);
    }
    return value === undefined;
  }

  #isList(path: readonly Key[]): boolean {
    return this.control.isList(path.join('.'));
  }

  /** The default that comes in with an input, under `shouldUnregister`. */
  awaitedDefault(path: readonly Key[]): unknown {
    if (!this.control.options.shouldUnregister) return undefined;
    const origin = this.tree.originOf(this.tree.at(path));
    return origin?.isIntact && !origin.isReplaced
      ? memberAt(this.control.defaultValues, origin.path)
      : undefined;
  }
}
