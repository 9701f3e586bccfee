import type { Entered } from '@polyvalid/core';
import type { Key } from '@polyvalid/core/internal';
import type { SetValueConfig } from 'react-hook-form';
import type { FormStore } from '../store/form-store.js';
import { parseName } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';

/** On a union, the keys that every variant has. */
type KeysOf<T, Present = NonNullable<T>> = unknown extends T
  ? string
  : [Present] extends [readonly unknown[]]
    ? `${number}`
    : [Present] extends [Date]
      ? never
      : [Present] extends [object]
        ? `${keyof Present & (string | number)}`
        : never;

/** A member of an object that may be missing may be missing itself. */
type Member<T, K extends string> = unknown extends T
  ? T
  : T extends null | undefined
    ? undefined
    : T extends readonly (infer Item)[]
      ? Item
      : K extends keyof T
        ? T[K]
        : K extends `${infer N extends keyof T & number}`
          ? T[N]
          : never;

/** `P` if it is a path in `T`, or else the paths that could be meant where it goes wrong. */
type Nearest<T, P extends string, Done extends string = ''> = P extends `${infer Head}.${infer Rest}`
  ? Head extends KeysOf<T>
    ? Nearest<Member<T, Head>, Rest, `${Done}${Head}.`>
    : `${Done}${KeysOf<T>}`
  : `${Done}${KeysOf<T>}`;

type ValueAt<T, P extends string> = P extends `${infer Head}.${infer Rest}`
  ? ValueAt<Member<T, Head>, Rest>
  : Member<T, P>;

/** Most paths are one key of an object that is always there, which the type checker can look up with no parsing. */
type DirectKey<T> = [T] extends [readonly unknown[] | Date] ? never : [T] extends [object] ? keyof T : never;

/** Only the path that was written is followed, so large and recursive types cost nothing extra. */
type PathIn<T, P extends string | number> =
  P extends DirectKey<T> ? P : `${P}` extends Nearest<T, `${P}`> ? P : Nearest<T, `${P}`>;

type TypeAt<T, P extends string | number> = P extends DirectKey<T> ? T[P] : ValueAt<T, `${P}`>;

/** Rules out lists and dates, whose keys are their methods. */
type NoList = { [Symbol.iterator]?: never; [Symbol.toPrimitive]?: never };

/**
 * A typed path into a form, for `useField`, `useList` and the other hooks. One path is always the
 * same object. A `Scope<string>` also fits where a `Scope<string | undefined>` is wanted.
 */
export interface Scope<out T> {
  /** The field's name in react-hook-form: `'steps.1.model'`, or `''` for the whole form. */
  readonly name: string;
  /** The scope of a member. This form also works where `T` is a type parameter. */
  at<Holder extends object & NoList, const K extends keyof Holder & (string | number)>(
    this: Scope<Holder>,
    member: K,
  ): Scope<Holder[K]>;
  /** The scope of a row. */
  at<Item>(this: Scope<readonly Item[]>, index: number): Scope<Item>;
  /** The scope of a member, a row or a dotted path. On a union it offers the members that every variant has. */
  at<Self extends Scope<unknown>, const P extends string | number>(
    this: Self,
    path: PathIn<Self['~value'], P>,
  ): Scope<TypeAt<Self['~value'], P>>;
  /** A copy of the value as it was entered, for handlers. To show a value, use `useValue`. */
  get<Self extends Scope<unknown>>(this: Self): Entered<Self['~value']>;
  /** `setValue` for this scope. */
  set<Self extends Scope<unknown>>(
    this: Self,
    value: Self['~value'] | Entered<Self['~value']>,
    options?: SetValueConfig,
  ): void;
  /** `trigger` for this scope: shows the errors at or under it, and tells whether there are none. */
  validate(): Promise<boolean>;
  /** Exists only in the types. */
  readonly '~value': T;
}

/** What a scope is at run time. */
export class FormScope {
  readonly name: string;
  readonly #children = new Map<Key, FormScope>();

  constructor(
    readonly store: FormStore,
    readonly path: readonly Key[] = [],
  ) {
    this.name = path.join('.');
  }

  at(path: string | number): FormScope {
    const known = this.#children.get(`${path}`);
    if (known) return known;
    return parseName(`${path}`).reduce<FormScope>((scope, key) => scope.#child(`${key}`), this);
  }

  get(): unknown {
    this.store.values.collect();
    return snapshot(this.store.values.at(this.path));
  }

  set(value: unknown, options?: SetValueConfig): void {
    this.store.values.set(this.path, value, options);
  }

  validate(): Promise<boolean> {
    return this.store.actions.trigger(this.name || undefined);
  }

  #child(key: string): FormScope {
    if (!this.#children.has(key)) this.#children.set(key, new FormScope(this.store, [...this.path, key]));
    return this.#children.get(key)!;
  }
}

const rootScopes = new WeakMap<FormStore, FormScope>();

export function rootScopeOf(store: FormStore): FormScope {
  if (!rootScopes.has(store)) rootScopes.set(store, new FormScope(store));
  return rootScopes.get(store)!;
}

/** The one seam between typed scopes and the untyped form. */
export function opened(scope: Scope<unknown>): FormScope {
  if (scope instanceof FormScope) return scope;
  throw new TypeError('Expected a scope, such as form.scope.at(name) from useFluentForm().');
}
