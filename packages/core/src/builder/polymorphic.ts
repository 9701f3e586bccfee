import { announceChange, FORMAT } from '../model/shared.js';
import type { Tag, Variant, VariantsDefinition } from '../model/rule.js';
import { tagKey, tagOfText } from '../runtime/variants.js';
import { sourceOf, type Child, type WrongType } from './child.js';
import { Validator } from './validator.js';

/** A class whose instances are `T`s. */
export type ClassOf<T> = abstract new (...args: never) => T;

/** The members of the union `T` whose discriminant `K` can hold `Value`, which may be given as text. */
export type WithTag<T, K extends keyof T, Value extends Tag> = T extends unknown
  ? `${Value}` extends `${T[K] & Tag}`
    ? T
    : never
  : never;

/**
 * One validator for each tag. The tags come first, so that a compile error lists them.
 * A blank tag is no variant: it fails as `unknownVariant`.
 * An `as` clause here would keep inline validators from inferring their types.
 */
type OneForEachTag<Tags extends string, T, K extends keyof T, Parent, Context> = {
  [Text in Tags]: Child<WrongType, WithTag<T, K, Text>, Parent, Context>;
};

function append<K>(table: Map<K, Variant[]>, key: K, variant: Variant): void {
  table.set(key, [...(table.get(key) ?? []), variant]);
}

/**
 * A validator that picks other validators by the value's tag, class or shape. Every match runs.
 * Variants can be added at any time, also after the first validation.
 */
export class PolymorphicValidator<T, Context = unknown, Parent = unknown> extends Validator<T, Context> {
  constructor() {
    super({ kind: 'variants', format: FORMAT, base: [], tags: [], classes: new Map(), guards: [] });
  }

  /** The definition, about to be changed. */
  #change(): VariantsDefinition {
    announceChange(this['~definition']);
    return this['~definition'] as VariantsDefinition;
  }

  /**
   * Gives each value of a discriminant its validator. For a closed union, a missing or misspelt tag does not compile.
   *
   * @example polymorphic<Step>().on('kind', { person: personValidator, vehicle: vehicleValidator })
   */
  on<K extends keyof T & string>(
    key: K,
    variants: OneForEachTag<Exclude<`${T[K] & Tag}`, ''>, T, K, Parent, Context>,
  ): this {
    // An object's keys are text, whatever the tags were.
    for (const [text, child] of Object.entries(variants))
      this.case(key, tagOfText(text) as never, child as never);
    return this;
  }

  /** Adds the validator for one tag, for an open set that other modules extend. */
  case<K extends keyof T & string, const Value extends T[K] & Tag>(
    key: K,
    tag: Value,
    validator: Child<WrongType, WithTag<T, K, Value>, Parent, Context>,
  ): this;
  /** Adds the validator for one tag, whose objects are of a type that extends `T`. */
  case<K extends keyof T & string, const Value extends T[K] & Tag, Derived extends WithTag<T, K, Value>>(
    key: K,
    tag: Value & NoInfer<Derived[K & keyof Derived]>,
    validator: Child<WrongType, Derived, Parent, Context>,
  ): this;
  case(key: string, tag: Tag, validator: unknown): this {
    const { tags } = this.#change();
    let table = tags.find((known) => known.key === key);
    if (!table) tags.push((table = { key, variants: new Map() }));
    append(table.variants, tagKey(tag)!, { source: sourceOf(validator), name: tag });
    return this;
  }

  /** Adds the validator for a class and its subclasses. Base classes run before derived ones. */
  add<Derived extends T>(
    type: ClassOf<Derived>,
    validator: Child<WrongType, NoInfer<Derived>, Parent, Context>,
  ): this {
    append(this.#change().classes, type.prototype, { source: sourceOf(validator), name: type.name });
    return this;
  }

  /** Adds the validator for the values that a type guard accepts, for shapes with no tag. */
  addWhen<Derived extends T>(
    guard: (value: T) => value is Derived,
    validator: Child<WrongType, NoInfer<Derived>, Parent, Context>,
  ): this {
    const variant = { source: sourceOf(validator), name: guard.name || undefined };
    this.#change().guards.push({ test: guard as (value: unknown) => boolean, variant });
    return this;
  }

  /** Adds rules that run first, whatever the variant. */
  base(validator: Child<WrongType, T, Parent, Context>): this {
    this.#change().base.push({ source: sourceOf(validator) });
    return this;
  }

  /** What to do when nothing matches, in place of the `unknownVariant` failure. */
  otherwise(validator: Child<WrongType, T, Parent, Context> | 'ignore'): this {
    this.#change().otherwise = validator === 'ignore' ? validator : { source: sourceOf(validator) };
    return this;
  }
}

/**
 * Starts a validator for values that differ in type. It works at the root, on a property, on each element of a list
 * and inside another.
 *
 * @example polymorphic<Payload>().base(anyPayload).add(SmsPayload, sms).add(EmailPayload, email)
 */
export function polymorphic<T, Context = unknown>(): PolymorphicValidator<T, Context> {
  return new PolymorphicValidator();
}
