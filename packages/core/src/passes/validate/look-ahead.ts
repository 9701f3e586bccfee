// Most rules are a few built-in checks on one property, and most values pass. Trying those needs no cursor.
// A part is open unless the walk is sure to find nothing in it.
import type { Entry, Rule, RulesDefinition, Source } from '../../model/rule.js';
import type { Key } from '../../paths/path.js';
import { isObject } from '../../values/read.js';
import type { Cursor } from '../../runtime/cursor.js';
import { settings } from '../../runtime/settings.js';
import { onlyVariant } from '../../runtime/variants.js';

/** How far to look into children. What fails is tried again by the walk, and a value may hold a cycle. */
const MOST_LEVELS = 2;

/** Whether a chain is open. One that only hands its value to a validator gives that, with its open rules. */
type Open = boolean | (Entry & { source: RulesDefinition });

function passesFixedChecks({ fixedChecks }: Rule, value: unknown, parent: unknown): boolean {
  if (fixedChecks === undefined || value == null) return false;
  for (let i = 0; i < fixedChecks.length; i++) {
    const { check, a, b, c, dynamic } = fixedChecks[i]!;
    if (check.test(value, dynamic === true ? (a as (parent: unknown) => unknown)(parent) : a, b, c) !== true)
      return false;
  }
  return true;
}

function openChain(rule: Rule, value: unknown, parent: unknown, levelsLeft: number): Open {
  return rule.fixedChecks !== undefined
    ? !passesFixedChecks(rule, value, parent)
    : openInside(rule, value, parent, levelsLeft);
}

/** For a chain that only hands its value to a validator, or its elements to fixed checks. */
function openInside(rule: Rule, value: unknown, parent: unknown, levelsLeft: number): Open {
  const step = rule.steps[0]!;
  if (rule.steps.length !== 1 || rule.dependents || !isObject(value)) return true;
  if (step.kind === 'child') return levelsLeft < 1 || openValidator(step.source, value, levelsLeft - 1);
  if (step.kind !== 'each' || !Array.isArray(value) || value.length > settings.maxItems) return true;
  for (let i = 0; i < value.length; i++) if (!passesFixedChecks(step.element, value[i], parent)) return true;
  return false;
}

function openValidator(given: Source, value: Record<Key, unknown>, levelsLeft: number): Open {
  const variant = 'kind' in given && given.kind === 'variants' ? onlyVariant(given, value) : undefined;
  const source = variant === undefined ? given : variant.source;
  if (!('kind' in source) || source.kind !== 'rules' || source.owner.preValidate) return true;
  const rules = openRules(source, value, levelsLeft);
  return rules !== undefined && { source, name: variant?.name, rules };
}

/** The rules that the walk has to run on an object, or undefined for none. Uncompiled, all from the first open one. */
export function openRules(
  { rules, rulesFor }: RulesDefinition,
  parent: Record<Key, unknown>,
  levelsLeft: number,
): Rule[] | undefined {
  if (rulesFor !== undefined) return rulesFor(parent, levelsLeft);
  const levels = Math.min(levelsLeft, MOST_LEVELS);
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i]!;
    if (rule.key === undefined || openChain(rule, parent[rule.key], parent, levels) !== false)
      return i === 0 ? rules : rules.slice(i);
  }
  return undefined;
}

/** What the walk has to run on an element of a list. */
export function openElement(element: Rule, item: unknown, { run, depth, parent }: Cursor): Open {
  if (run.unreadable !== undefined && run.unreadable.values.has(item)) return true;
  const levelsLeft = settings.maxDepth - depth;
  if (element.passes !== undefined) return !element.passes(item, levelsLeft);
  const open = openChain(element, item, parent, levelsLeft);
  // Options may leave the child out, which only the chain can tell.
  return open !== false && run.selective === true ? true : open;
}
