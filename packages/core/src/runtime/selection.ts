import { isExcepted, type Reach, type Rule, type Step } from '../model/rule.js';
import { ANY_KEY, isWithin, overlaps, type Key } from '../paths/path.js';
import { elementsAt, type List } from '../values/list.js';
import { pathOf, type Cursor } from './cursor.js';

export function includesSet(chosen: readonly string[], set: string): boolean {
  return chosen.includes(set) || chosen.includes('*');
}

/** `'Create, update'` and `['create', 'update']` name the same rule sets. */
export function parseSets(names: string | readonly string[]): string[] {
  return String(names)
    .toLowerCase()
    .split(/[,;]/)
    .map((name) => name.trim());
}

export function isChosen(properties: readonly Key[][], path: Key[]): boolean {
  return properties.some((property) => isWithin(property, path));
}

export function reachOf(rule: Rule, cursor: Cursor): Reach {
  const { properties } = cursor.run;
  return properties !== undefined ? reachAt(properties, pathOf(cursor, rule)) : 2;
}

function reachAt(properties: readonly Key[][], path: Key[]): Reach {
  let reach: Reach = 0;
  for (const property of properties) {
    if (!overlaps(property, path)) continue;
    if (path.length >= property.length) return 2;
    reach = 1;
  }
  return reach;
}

/** The elements of an array that `properties` names, or undefined if it may be all. No element reports on another. */
export function chosenElements(array: unknown, cursor: Cursor, rule: Rule): List | undefined {
  const { properties } = cursor.run;
  if (!properties || !Array.isArray(array)) return undefined;
  const path = pathOf(cursor, rule);
  const keys: number[] = [];
  for (const property of properties) {
    if (!overlaps(property, path)) continue;
    const key = property[path.length] ?? ANY_KEY;
    if (key === ANY_KEY) return undefined;
    if ((+key) in array && !keys.includes(+key)) keys.push(+key);
  }
  return elementsAt(
    array,
    keys.sort((a, b) => a - b),
  );
}

/** Whether a step could find something that this run asks for. */
export function isStepChosen(step: Step, cursor: Cursor, reach: Reach): boolean {
  switch (step.kind) {
    case 'check':
    case 'clean':
      return cursor.plain && reach === 2;
    case 'task':
      return cursor.plain && reach >= step.reach;
    case 'unique':
      return cursor.plain && reach > 0;
    // A child is entered even where plain rules are off, as it may have rules of a chosen set.
    case 'child':
      return reach > 0;
    case 'each':
      return step.element.steps.some(
        (inner) => isStepChosen(inner, cursor, reach) || isStepChosen(inner, cursor, reach && 2),
      );
    case 'block':
      return [step.rules, step.otherwise].some((rules) => rules.some((rule) => cursorFor(rule, cursor)));
    case 'guard':
    case 'transform':
      return false;
  }
}

/** The cursor to run a rule in, or undefined if rule sets or `except` leave it out. */
export function cursorInSets(rule: Rule, outer: Cursor): Cursor | undefined {
  if (isExcepted(rule, outer.except)) return undefined;
  if (!rule.sets) return outer;
  if (!rule.sets.some((set) => includesSet(outer.run.sets, set))) return undefined;
  return outer.plain ? outer : { ...outer, plain: true };
}

/** The same, and undefined too if the rule could find nothing that this run asks for. */
export function cursorFor(rule: Rule, outer: Cursor): Cursor | undefined {
  const cursor = cursorInSets(rule, outer);
  if (!cursor) return undefined;
  const reach = reachOf(rule, cursor);
  const hasWork = rule.steps.some((step) => isStepChosen(step, cursor, reach));
  // A rule that is left out takes its dependents with it, since nothing would then guard them.
  return hasWork || (rule.dependents && !rule.steps.length) ? cursor : undefined;
}
