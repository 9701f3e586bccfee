import type { Validator } from '@polyvalid/core';
import { isSame, type Key } from '@polyvalid/core/internal';
import type { RuleSets } from '../resolver/request.js';
import { isPlain } from '../values/member.js';

/** What `isRequired` goes by. */
export interface Basis {
  validator: Pick<Validator<unknown>, 'isRequired'>;
  values: unknown;
  ruleSets: RuleSets;
  context: unknown;
}

/** Stands in for a value, and reports the name of each member that is read. `isWhole` covers all that is under it. */
function spyOn(value: unknown, name: string, onRead: (name: string, isWhole: boolean) => void): unknown {
  const isOpen = isPlain(value) && !Object.isFrozen(value);
  onRead(name, !isOpen);
  if (!isOpen) return value;
  const nameOf = (key: string | symbol): string => (name ? `${name}.${String(key)}` : String(key));
  const members = new Map<string, unknown>();
  return new Proxy(value, {
    get(holder, key) {
      if (typeof key !== 'string') return Reflect.get(holder, key);
      if (!members.has(key)) members.set(key, spyOn(holder[key], nameOf(key), onRead));
      return members.get(key);
    },
    has(holder, key) {
      onRead(nameOf(key), !(key in holder));
      return key in holder;
    },
    getOwnPropertyDescriptor(holder, key) {
      onRead(nameOf(key), !(key in holder));
      return Reflect.getOwnPropertyDescriptor(holder, key);
    },
    ownKeys(holder) {
      onRead(name, true);
      return Reflect.ownKeys(holder);
    },
  });
}

/** Which fields are required. Each row of a long list may ask, so an answer is kept until something that it read changes. */
export class RequiredFields {
  readonly #basisNow: () => Basis;
  #basis: Basis | undefined;
  #settings: unknown[] = [];
  #hasForgotten = false;
  readonly #answers = new Map<string, boolean>();
  /** By the name of a value, the fields whose answers passed through it, and those that read all of it. */
  readonly #passed = new Map<string, Set<string>>();
  readonly #readWhole = new Map<string, Set<string>>();

  constructor(basisNow: () => Basis) {
    this.#basisNow = basisNow;
  }

  has(field: string): boolean {
    const { validator, values, ruleSets, context } = this.#basis ?? this.#renewBasis();
    let answer = this.#answers.get(field);
    if (answer === undefined) {
      const spied = spyOn(values, '', (name, isWhole) => {
        const readers = isWhole ? this.#readWhole : this.#passed;
        readers.set(name, (readers.get(name) ?? new Set<string>()).add(field));
      });
      this.#answers.set(field, (answer = validator.isRequired(spied, field, { ruleSets, context })));
    }
    return answer;
  }

  /** Whether an answer has been forgotten since this was last asked, and so may have changed. */
  hasForgotten(): boolean {
    if (this.#answers.size && !this.#basis) this.#renewBasis();
    const hasForgotten = this.#hasForgotten;
    this.#hasForgotten = false;
    return hasForgotten;
  }

  /** The validator, the context or the rule sets may be new. */
  noteSettings(): void {
    this.#basis = undefined;
  }

  noteChange(path: readonly Key[]): void {
    this.noteSettings();
    if (!path.length) return this.#forgetAll();
    this.#forget(this.#passed, path);
    for (let depth = 0; depth <= path.length; depth++) this.#forget(this.#readWhole, path.slice(0, depth));
    this.#forget(this.#readWhole, [...path.slice(0, -1), 'length']);
  }

  #forget(readers: Map<string, Set<string>>, path: readonly Key[]): void {
    for (const field of readers.get(path.join('.')) ?? []) {
      if (this.#answers.delete(field)) this.#hasForgotten = true;
    }
    readers.delete(path.join('.'));
  }

  #forgetAll(): void {
    this.#hasForgotten ||= this.#answers.size > 0;
    for (const known of [this.#answers, this.#passed, this.#readWhole]) known.clear();
  }

  #renewBasis(): Basis {
    const basis = this.#basisNow();
    const { validator, values, ruleSets, context } = basis;
    const settings = [
      validator,
      values,
      String(ruleSets),
      ...(isPlain(context) ? Object.values(context) : [context]),
    ];
    if (!isSame(settings, this.#settings)) this.#forgetAll();
    this.#settings = settings;
    return (this.#basis = basis);
  }
}
