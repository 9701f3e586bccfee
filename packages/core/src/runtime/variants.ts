import type { Tag, Variant, VariantsDefinition } from '../model/rule.js';
import { isObject } from '../values/read.js';

/** A tag as its key in the table. Inputs deliver text, so `'1'` selects the variant for `1`. */
export function tagKey(tag: unknown): string | undefined {
  if (typeof tag === 'string') return tag;
  return typeof tag === 'number' || typeof tag === 'boolean' ? `${tag}` : undefined;
}

/** The tag that text stands for, as an object's key or an input's value: `'1'` is `1`, and `'true'` is `true`. */
export function tagOfText(text: string): Tag {
  return text === 'true' || (text !== 'false' && (`${+text}` === text ? +text : text));
}

/** The variants that a value matches: by class from base to derived, then by tag, then by guard. `tagAt` reads a tag in its stead. */
export function findVariants(
  { classes, tags, guards }: VariantsDefinition,
  value: unknown,
  tagAt?: (key: string) => unknown,
): readonly Variant[] {
  let found: readonly Variant[] | undefined;
  if (isObject(value)) {
    for (let type: unknown = classes.size && value; type;) {
      const variants = classes.get((type = Object.getPrototypeOf(type)));
      if (variants) found = joined(variants, found);
    }
    for (const { key, variants } of tags)
      found = joined(found, variants.get(tagKey(tagAt ? tagAt(key) : value[key])!));
  }
  for (const { test, variant } of guards) if (test(value)) found = joined(found, [variant]);
  return found ?? [];
}

/** The common case, without the search: one discriminant decides, and its tag has one validator. */
export function onlyVariant(
  { base, classes, tags, guards }: VariantsDefinition,
  value: unknown,
): Variant | undefined {
  if (tags.length !== 1 || base.length || guards.length || classes.size || !isObject(value)) return undefined;
  const found = tags[0]!.variants.get(tagKey(value[tags[0]!.key])!);
  return found?.length === 1 ? found[0] : undefined;
}

/** Allocates only when there are two lists, and one match is the common case. */
function joined(a?: readonly Variant[], b?: readonly Variant[]): readonly Variant[] | undefined {
  return a && b ? [...a, ...b] : (a ?? b);
}
