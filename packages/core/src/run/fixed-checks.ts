// Most rules are a few built-in checks on one property, and most values pass. Trying those needs no scope.
// A yes from here means that the walk would find nothing. A no says nothing.
import type { Rule, Source } from '../model/rule.js';
import type { Key } from '../paths/path.js';
import { isObject } from '../values/read.js';
import type { Scope } from './scope.js';
import { settings } from './settings.js';
import { onlyVariant } from './variant-lookup.js';

/** How far to look into children. What fails is tried again by the walk, and a value may hold a cycle. */
const MOST_LEVELS = 2;

function passesFixedChecks({ fixedChecks }: Rule, value: unknown, parent: unknown): boolean {
  if (fixedChecks === undefined || value == null) return false;
  for (let i = 0; i < fixedChecks.length; i++) {
    const { check, a, b, c, dynamic } = fixedChecks[i]!;
    if (check.test(value, dynamic === true ? (a as (parent: unknown) => unknown)(parent) : a, b, c) !== true)
      return false;
  }
  return true;
}

function passesChain(rule: Rule, value: unknown, parent: unknown, levelsLeft: number): boolean {
  return rule.fixedChecks !== undefined
    ? passesFixedChecks(rule, value, parent)
    : passesInside(rule, value, parent, levelsLeft);
}

/** For a chain that only hands its value to a validator, or its elements to fixed checks. */
function passesInside(rule: Rule, value: unknown, parent: unknown, levelsLeft: number): boolean {
  const step = rule.steps[0]!;
  if (rule.steps.length !== 1 || rule.dependents || !isObject(value)) return false;
  if (step.kind === 'child') return levelsLeft > 0 && passesValidator(step.source, value, levelsLeft - 1);
  if (step.kind !== 'each' || !Array.isArray(value) || value.length > settings.maxItems) return false;
  for (let i = 0; i < value.length; i++) if (!passesFixedChecks(step.element, value[i], parent)) return false;
  return true;
}

function passesValidator(source: Source, value: Record<Key, unknown>, levelsLeft: number): boolean {
  let picked: Source | undefined = source;
  if ('kind' in source && source.kind === 'variants') picked = onlyVariant(source, value)?.source;
  if (!picked || !('kind' in picked) || picked.kind !== 'rules' || picked.owner.preValidate) return false;
  return firstOpenRule(picked.rules, value, levelsLeft) === picked.rules.length;
}

/** The position of the first rule that the walk has to run on an object, or the length if there is none. */
export function firstOpenRule(rules: Rule[], parent: Record<Key, unknown>, levelsLeft: number): number {
  const levels = Math.min(levelsLeft, MOST_LEVELS);
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i]!;
    if (rule.key === undefined || !passesChain(rule, parent[rule.key], parent, levels)) return i;
  }
  return rules.length;
}

/** The position of the next element that the walk has to visit, or the length if there is none. */
export function nextOpenElement(
  element: Rule,
  items: readonly unknown[],
  from: number,
  scope: Scope,
): number {
  if (scope.run.unreadable) return from;
  const { passes } = element;
  const levelsLeft = settings.maxDepth - scope.depth;
  let i = from;
  while (
    i < items.length &&
    (passes !== undefined
      ? passes(items[i], levelsLeft)
      : passesChain(element, items[i], scope.parent, levelsLeft))
  )
    i++;
  return i;
}
