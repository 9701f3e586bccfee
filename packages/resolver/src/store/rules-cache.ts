import type { Locale } from '@polyvalid/core';
import { isPlain, isSame, type Key, type ValueRead } from '@polyvalid/core/internal';
import type { Request, RuleSets } from '../resolver/request.js';
import { PathIndex } from '../values/path-index.js';

/** A field by its name and by its path. */
export interface FieldAddress {
  readonly name: string;
  readonly path: readonly Key[];
}

/** What a query of the rules goes by. */
export interface Basis {
  validator: Request['validator'];
  values: unknown;
  options: { ruleSets: RuleSets; context: unknown; locale: Locale | undefined };
}

/** One of core's queries about a path. It depends on the objects on the way there, and on what it says that it read. */
export type Query<Result> = (
  validator: Basis['validator'],
  values: unknown,
  path: readonly Key[],
  options: Basis['options'],
) => Result & { reads: readonly ValueRead[] };

/** What the rules say about fields. Each row of a long list asks, so a result is kept until something it read changes. */
export class RulesCache {
  readonly #basisNow: () => Basis;
  #basis: Basis | undefined;
  #settings: unknown[] = [];
  #hasNewSettings = false;
  readonly #results = new Map<Query<unknown>, Map<string, unknown>>();
  /** The names of fields, by the values that their results passed through and by those that they read all of. */
  #passed = new PathIndex<string>();
  #readWhole = new PathIndex<string>();

  constructor(basisNow: () => Basis) {
    this.#basisNow = basisNow;
  }

  get<Result>(query: Query<Result>, { name, path }: FieldAddress): Result {
    const { validator, values, options } = this.#basis ?? this.#renewBasis();
    let results = this.#results.get(query);
    if (!results) this.#results.set(query, (results = new Map()));
    const known = results.get(name);
    if (known) return known as Result;
    const result = query(validator, values, path, options);
    results.set(name, result);
    this.#passed.add(path.slice(0, -1), name);
    for (const read of result.reads) (read.isWhole ? this.#readWhole : this.#passed).add(read.path, name);
    return result;
  }

  /** The validator, the context or the rule sets may be new. */
  noteSettings(): void {
    this.#basis = undefined;
  }

  /** Whether new settings have outdated every result since this was last asked. */
  takeNewSettings(): boolean {
    if (this.#results.size && !this.#basis) this.#renewBasis();
    const hasNewSettings = this.#hasNewSettings;
    this.#hasNewSettings = false;
    return hasNewSettings;
  }

  /** Forgets the results that a change at a path may have changed. Returns the names of their fields. */
  noteChange(path: readonly Key[]): string[] {
    this.noteSettings();
    if (!path.length) return this.#forgetAll() ? [''] : [];
    const length = [...path.slice(0, -1), 'length'];
    const names = [
      ...this.#passed.within(path),
      ...this.#passed.within(length),
      ...this.#readWhole.within(path, { andAbove: true }),
      ...this.#readWhole.within(length),
    ];
    return [...this.#results.values()].flatMap((results) => names.filter((name) => results.delete(name)));
  }

  #forgetAll(): boolean {
    const hadResults = this.#results.size > 0;
    this.#results.clear();
    this.#passed = new PathIndex();
    this.#readWhole = new PathIndex();
    return hadResults;
  }

  #renewBasis(): Basis {
    const basis = this.#basisNow();
    const { ruleSets, context, locale } = basis.options;
    const members = isPlain(context) ? Object.values(context) : [context];
    const settings = [basis.validator, basis.values, String(ruleSets), locale?.tag, ...members];
    if (!isSame(settings, this.#settings) && this.#forgetAll()) this.#hasNewSettings = true;
    this.#settings = settings;
    return (this.#basis = basis);
  }
}
