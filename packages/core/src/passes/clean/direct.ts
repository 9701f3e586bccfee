// Most validators clean fields that have nothing to do with one another, and most values are plain and can be read.
// Cleaning those needs no cursor and no queue. It gives what the pass would, or else throws to leave the value to it.
import { Unreadable } from '../../model/cleaner.js';
import type { Definition, Rule, Source } from '../../model/rule.js';
import { beyond, type Key } from '../../paths/path.js';
import type { Run } from '../../runtime/cursor.js';
import { settings } from '../../runtime/settings.js';
import { findVariants } from '../../runtime/variants.js';
import { isObject } from '../../values/read.js';
import { lazyList } from './lazy-list.js';
import { planOf } from './plan.js';

/** For `isRequired`: the keys that are left between a value and the field, if the value is on the way there. */
type Way = readonly Key[] | undefined;

/** What is thrown. It is made once, as making an error costs more than the pass does. */
export const NEEDS_PASS = /* @__PURE__ */ new Error('This value needs the cleaning pass.');

/** The value, if it is an object literal, which a spread copies faithfully. */
function asLiteral(value: unknown): Record<Key, unknown> {
  if (isObject(value) && Object.getPrototypeOf(value) === Object.prototype) return value;
  throw NEEDS_PASS;
}

/** Ask only of a definition whose plan `isDirect`. */
export function cleanDirectly(source: Source, given: unknown, run: Run, way: Way, depth = 0): unknown {
  const definition = source as Definition;
  const { mayClean, rules } = planOf(definition);
  if (!mayClean) return given;
  if (depth > settings.maxDepth) throw NEEDS_PASS;
  let value = asLiteral(given);
  if (definition.kind === 'rules') {
    for (let i = 0; i < rules.length; i++)
      value = cleanMember(rules[i]!, 0, value, value !== given, run, way, depth);
    return value;
  }

  const base = definition.base[0];
  const based = base ? cleanDirectly(base.source, value, run, way, depth) : value;
  const found = findVariants(definition, based);
  if (found.length > 1) throw NEEDS_PASS;
  const variant = found[0] ?? definition.otherwise;
  return typeof variant === 'object' ? cleanDirectly(variant.source, based, run, way, depth) : based;
}

/** The object that holds the key at `position` in a rule's path, with that member cleaned. */
function cleanMember(
  rule: Rule,
  position: number,
  holder: Record<Key, unknown>,
  isCopy: boolean,
  run: Run,
  way: Way,
  depth: number,
): Record<Key, unknown> {
  const key = rule.read[position]!;
  const given = holder[key];
  const isLast = position === rule.read.length - 1;
  const cleaned = isLast
    ? cleanChain(rule, given, run, way && beyond(way, rule.path), depth)
    : cleanMember(rule, position + 1, asLiteral(given), false, run, way, depth);
  if (Object.is(cleaned, given)) return holder;
  const copy = isCopy ? holder : { ...holder };
  copy[key] = cleaned;
  return copy;
}

function cleanChain({ steps }: Rule, given: unknown, run: Run, way: Way, depth: number): unknown {
  let value = given;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]!;
    if (step.kind === 'check') continue;
    if (step.kind === 'transform') break;
    if (step.kind === 'clean') {
      if (way?.length === 0) run.probe!.absent = step.clean(run.probe!.absent, run.locale.tag);
      value = step.clean(value, run.locale.tag);
      if (value instanceof Unreadable) throw NEEDS_PASS;
    } else if (value == null) continue;
    else if (step.kind === 'child') return cleanDirectly(step.source, value, run, way, depth + 1);
    else if (step.kind === 'each') return cleanElements(step.element, value, run, way, depth);
  }
  return value;
}

function cleanElements(element: Rule, list: unknown, run: Run, way: Way, depth: number): unknown {
  if (!Array.isArray(list) || list.length > settings.maxItems) throw NEEDS_PASS;
  if (run.probe)
    return lazyList(list, (i) => cleanChain(element, list[i], run, way && beyond(way, [i]), depth));
  let copy: unknown[] | undefined;
  for (let i = 0; i < list.length; i++) {
    const item: unknown = list[i];
    // The pass knows how to skip holes.
    if (item === undefined) throw NEEDS_PASS;
    const cleaned = cleanChain(element, item, run, way, depth);
    if (!Object.is(cleaned, item)) (copy ??= list.slice())[i] = cleaned;
  }
  return copy ?? list;
}
