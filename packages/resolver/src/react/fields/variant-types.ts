import type { Entered } from '@polyvalid/core';
import type { Tag } from '../../binding/switch-variant.js';
import type { FieldParts, InputAria } from './field-state.js';
import type { Scope } from '../scope.js';

/** The tags of a union. A blank one is no variant. */
export type TagOf<T, K extends keyof T> = Exclude<T[K] & Tag, ''>;

/** The members of the union `T` that can have this tag. */
type WithTag<T, K extends keyof T, Value> = T extends unknown ? (Value extends T[K] ? T : never) : never;

/**
 * A variant's first values. It names even the optional ones among the members that all variants share, as nothing else
 * tells at run time that they are shared. It names its tag only if that is text which reads like a number or a boolean.
 */
type Start<Variant, K extends keyof Variant, Shared extends keyof Variant, Value> = (
  | Omit<Variant, K>
  | Entered<Omit<Variant, K>>
) &
  ([Shared] extends [K] ? unknown : Record<Exclude<Shared, K>, unknown>) &
  (Value extends `${number | boolean}` ? Record<K, Value> : unknown);

/** The first values of each variant, by its tag. */
export type VariantStarts<T, K extends keyof T> = {
  [Value in TagOf<T, K> as `${Value}`]: Start<WithTag<T, K, Value>, K, keyof T, Value>;
};

type Chosen<T, K extends keyof T, Value = TagOf<T, K>> = Value extends unknown
  ? {
      /** The variant, or `undefined` while none is chosen. Testing it narrows `scope`. */
      tag: Value;
      /** The same scope, with the type of that variant. */
      scope: Scope<WithTag<T, K, Value>>;
    }
  : never;

/** The variant that a scope holds. Testing `tag` narrows `scope`. */
export type Variant<T, K extends keyof NonNullable<T>> =
  | Chosen<NonNullable<T>, K>
  | { tag: undefined; scope: Scope<T> };

/** What `useVariant` adds when it is given the variants' starts. */
export interface VariantSwitch<Value> extends FieldParts {
  /** Every tag, in the order of the starts. */
  tags: Value[];
  /** The message of the error on the tag, or on the object as a whole. */
  error: string | undefined;
  /** Replaces the object with one of this variant. With `undefined`, none is chosen. */
  switchTo: (tag: Value | undefined) => void;
  /** For a `<select>` whose options have the tags as their values. An option with the value `''` chooses none. */
  select: TagInput & InputAria;
  /** For the radio button of one tag. */
  radio: (tag: Value) => TagInput & Omit<InputAria, 'aria-required'> & { type: 'radio'; checked: boolean };
}

interface TagInput {
  name: string;
  value: string;
  onChange: (event: { target: { value: string } }) => void;
  onBlur: () => void;
  disabled?: boolean;
  ref: ((element: { focus(): void } | null) => void) | undefined;
}
