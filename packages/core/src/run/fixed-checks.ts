// Most rules are a few built-in checks on one property, and most values pass. Trying those needs no scope.
// A yes from here means that the walk would find nothing. A no says nothing.
import type { Rule, Source } from '../model/rule.js';
import type { Key } from '../paths/path.js';
import { isObject } from '../values/read.js';
import type { Scope } from './scope.js';
import { settings } from './settings.js';
import { findVariants } from './variant-lookup.js';

function passesFixedChecks({ fixedChecks }: Rule, value: unknown, parent: unknown): boolean {
  if (fixedChecks === undefined || value == null) return false;
  for (let i = 0; i < fixedChecks.length; i++) {
    const { check, a, b, c, dynamic } = fixedChecks[i]!;
    if (check.test(value, dynamic ? (a as (parent: unknown) => unknown)(parent) : a, b, c) !== true)
      return false;
  }
  return true;
}

/** For a rule that only goes through a list. */
function passesEach({ steps, dependents }: Rule, list: unknown, parent: unknown): boolean {
  const step = steps[0];
  if (steps.length > 1 || step?.kind !== 'each' || dependents) return false;
  if (!Array.isArray(list) || list.length > settings.maxItems) return false;
  for (let i = 0; i < list.length; i++) if (!passesFixedChecks(step.element, list[i], parent)) return false;
  return true;
}

function passesRules(rules: Rule[], parent: Record<Key, unknown>): boolean {
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i]!;
    if (rule.key === undefined) return false;
    const value = parent[rule.key];
    if (!(rule.fixedChecks ? passesFixedChecks(rule, value, parent) : passesEach(rule, value, parent)))
      return false;
  }
  return true;
}

function passesValidator(source: Source, value: Record<Key, unknown>): boolean {
  if (!('kind' in source)) return false;
  if (source.kind === 'rules') return !source.owner.preValidate && passesRules(source.rules, value);
  // A type guard is a callback, which only the walk may call.
  if (source.base.length || source.guards.length) return false;
  const found = findVariants(source, value);
  return found.length === 1 && passesValidator(found[0]!.source, value);
}

/** Whether a list's element plainly passes its checks, or the one validator that it is given to. */
function passesAsElement(element: Rule, item: unknown, parent: unknown, levelsLeft: number): boolean {
  const { steps, fixedChecks } = element;
  if (element.passes) return element.passes(item, levelsLeft);
  if (fixedChecks) return passesFixedChecks(element, item, parent);
  const step = steps[0];
  if (steps.length > 1 || step?.kind !== 'child') return false;
  return levelsLeft > 0 && isObject(item) && passesValidator(step.source, item);
}

/** The position of the next element that the walk has to visit, or the length if there is none. */
export function nextOpen(element: Rule, items: readonly unknown[], from: number, scope: Scope): number {
  if (scope.run.unreadable) return from;
  const levelsLeft = settings.maxDepth - scope.depth;
  let i = from;
  while (i < items.length && passesAsElement(element, items[i], scope.parent, levelsLeft)) i++;
  return i;
}
