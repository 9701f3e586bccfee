// Most validators clean fields that have nothing to do with one another, and most values can be read.
// Cleaning those needs no scope and no queue. For anything else this gives up, and the pass starts afresh.
import { Unreadable } from '../model/cleaner.js';
import type { Rule, Source, VariantsDefinition } from '../model/rule.js';
import type { Key } from '../paths/path.js';
import { settings } from '../run/settings.js';
import { findVariants } from '../run/variant-lookup.js';
import { isObject } from '../values/read.js';
import { planOf } from './plan.js';

/** In place of a clean value. */
export const NEEDS_PASS = Symbol();

/** A value that goes deeper may hold a cycle. */
const MOST_LEVELS = 32;

/** An object literal, which a spread copies faithfully. */
function isLiteral(value: unknown): value is Record<Key, unknown> {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
}

/** What the pass would make of a value, or `NEEDS_PASS`. */
export function cleanDirectly(
  source: Source,
  value: unknown,
  localeTag: string,
  levelsLeft = Math.min(settings.maxDepth, MOST_LEVELS),
): unknown {
  if (!('kind' in source) || levelsLeft < 1) return NEEDS_PASS;
  const { mayClean, isDirect, rules } = planOf(source);
  if (!mayClean) return value;
  if (!isDirect || !isLiteral(value)) return NEEDS_PASS;
  if (source.kind === 'variants') return cleanVariant(source, value, localeTag, levelsLeft - 1);
  let object: unknown = value;
  for (let i = 0; i < rules.length && object !== NEEDS_PASS; i++) {
    object = cleanMember(rules[i]!, 0, object as typeof value, object !== value, localeTag, levelsLeft - 1);
  }
  return object;
}

function cleanVariant(
  definition: VariantsDefinition,
  given: object,
  localeTag: string,
  levelsLeft: number,
): unknown {
  const base = definition.base[0];
  const value = base ? cleanDirectly(base.source, given, localeTag, levelsLeft) : given;
  const found = findVariants(definition, value);
  if (value === NEEDS_PASS || found.length > 1) return NEEDS_PASS;
  const variant = found[0] ?? definition.otherwise;
  return typeof variant === 'object' ? cleanDirectly(variant.source, value, localeTag, levelsLeft) : value;
}

/** The object that holds the key at `depth` in a rule's path, with that member cleaned. */
function cleanMember(
  rule: Rule,
  depth: number,
  holder: Record<Key, unknown>,
  isCopy: boolean,
  localeTag: string,
  levelsLeft: number,
): unknown {
  const key = rule.read[depth]!;
  const given = holder[key];
  let cleaned = given;
  if (depth + 1 === rule.read.length) cleaned = cleanChain(rule, given, localeTag, levelsLeft);
  else if (isLiteral(given)) cleaned = cleanMember(rule, depth + 1, given, false, localeTag, levelsLeft);
  else if (given != null) return NEEDS_PASS;
  if (cleaned === NEEDS_PASS) return cleaned;
  if (Object.is(cleaned, given)) return holder;
  const copy = isCopy ? holder : { ...holder };
  copy[key] = cleaned;
  return copy;
}

function cleanChain({ steps }: Rule, given: unknown, localeTag: string, levelsLeft: number): unknown {
  let value = given;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]!;
    if (step.kind === 'clean') {
      value = step.clean(value, localeTag);
      if (value instanceof Unreadable) return NEEDS_PASS;
    } else if (step.kind === 'transform') break;
    else if (value == null) continue;
    else if (step.kind === 'child') return cleanDirectly(step.source, value, localeTag, levelsLeft);
    else if (step.kind === 'each') return cleanElements(step.element, value, localeTag, levelsLeft);
  }
  return value;
}

function cleanElements(element: Rule, list: unknown, localeTag: string, levelsLeft: number): unknown {
  if (!Array.isArray(list) || list.length > settings.maxItems) return NEEDS_PASS;
  let copy: unknown[] | undefined;
  for (let i = 0; i < list.length; i++) {
    const item: unknown = list[i];
    // The pass knows how to skip holes.
    const cleaned = item === undefined ? NEEDS_PASS : cleanChain(element, item, localeTag, levelsLeft);
    if (cleaned === NEEDS_PASS) return cleaned;
    if (!Object.is(cleaned, item)) (copy ??= list.slice())[i] = cleaned;
  }
  return copy ?? list;
}
