// Whether leaving a field out would be an error. This follows the one path to the field, and reports nothing.
import { cleanRoot } from '../clean/clean-root.js';
import { NEEDS_PASS } from '../clean/direct.js';
import { isAdvice } from '../../model/failure.js';
import {
  endOf,
  type CheckStep,
  type Definition,
  type Entry,
  type Rule,
  type Step,
} from '../../model/rule.js';
import { ANY_KEY, beyond, isAt, type Key } from '../../paths/path.js';
import { elementsAt, listOf } from '../../values/list.js';
import { isObject, Mistyped, read } from '../../values/read.js';
import { ask, definitionFor, matchVariants } from '../../runtime/ask.js';
import { CallbackContext } from '../../runtime/callback-context.js';
import { askPreValidate } from '../../runtime/pre-validate.js';
import { resolve } from '../../runtime/report.js';
import { argument } from '../validate/run-check.js';
import {
  elementCursor,
  isRepeat,
  validatorCursor,
  WHOLE,
  type Probe,
  type Cursor,
} from '../../runtime/cursor.js';
import { cursorInSets } from '../../runtime/selection.js';
import { rootCursor, type ValidateOptions } from '../validate/start.js';

/** The keys that are left between a value and the field. */
type Way = readonly Key[];

export function isRequired(
  definition: Definition,
  value: unknown,
  path: Way,
  options: ValidateOptions,
  mayGoDirect = true,
): boolean {
  const cursor = rootCursor(value, options);
  const probe: Probe = (cursor.run.probe = { path, absent: undefined, isInShape: false });
  try {
    cleanRoot(definition, cursor, mayGoDirect);
    const root = (cursor.parent = cursor.run.root);
    if (root == null) return !path.length;
    return validatorRequires({ source: definition }, root, cursor, WHOLE, path) || probe.isInShape;
  } catch (error) {
    if (error !== NEEDS_PASS) throw error;
    // A row is cleaned when it is read, and only then turns out to need the pass.
    return isRequired(definition, value, path, options, false);
  }
}

function validatorRequires(entry: Entry, value: unknown, outer: Cursor, rule: Rule, way: Way): boolean {
  const definition = definitionFor(entry.source, value, outer, rule);
  if (!definition) return false;
  if (definition.kind === 'rules') {
    const cursor = validatorCursor(outer, rule, entry, definition.owner, value);
    if (isRepeat(cursor) || (definition.owner.preValidate && !askPreValidate(cursor))) return false;
    return (isObject(value) || !definition.readsProperties) && rulesRequire(definition.rules, cursor, way);
  }

  const { tags, classes, otherwise } = definition;
  const { matches, isUnknown } = matchVariants(definition, value, outer, rule);
  if (isUnknown && !isObject(value) && (tags.length || classes.size)) return false;
  const needsTag = isUnknown ? otherwise !== 'ignore' : !otherwise;
  if (needsTag && outer.plain && isAt(way, tags[0] ? [tags[0].key] : [])) return true;
  return matches.some(({ picked }) =>
    validatorRequires({ ...entry, source: picked }, value, outer, rule, way),
  );
}

function rulesRequire(rules: Rule[], outer: Cursor, way: Way): boolean {
  for (const rule of rules) {
    const cursor = cursorInSets(rule, outer);
    if (!cursor) continue;
    const rest = beyond(way, rule.path);
    if (rest && chainRequires(rule, read(cursor.parent, rule.read), cursor, rest)) return true;
    if (rule.dependents && cursor.plain && rulesRequire(rule.dependents, cursor, way)) return true;
  }
  return false;
}

/** Whether a step may check the field or lead to it. A chain with no such step has its conditions left unasked. */
function matters(step: Step, cursor: Cursor, way: Way): boolean {
  if (step.kind === 'block')
    return [...step.rules, ...step.otherwise].some((rule) => ruleMatters(rule, cursor, way));
  return way.length ? step.kind === 'child' || step.kind === 'each' : step.kind === 'check' && cursor.plain;
}

function ruleMatters(rule: Rule, outer: Cursor, way: Way): unknown {
  const cursor = cursorInSets(rule, outer);
  const rest = beyond(way, rule.path);
  return cursor && (rule.dependents || (rest && rule.steps.some((step) => matters(step, cursor, rest))));
}

function chainRequires(rule: Rule, given: unknown, cursor: Cursor, way: Way): boolean {
  const { steps } = rule;
  let end = steps.length;
  while (end && !matters(steps[end - 1]!, cursor, way)) end--;
  let value = given;
  for (let i = 0, skipTo = 0; i < end && skipTo < end; i++) {
    const step = steps[i]!;
    if (step.kind === 'transform') {
      if (way.length && !(value instanceof Mistyped))
        value = step.call(value, cursor.parent, new CallbackContext(cursor, rule));
    } else if (step.kind === 'guard') {
      if (step.role ? value instanceof Mistyped : i < skipTo) continue;
      const subject = step.role === 'optional' && !way.length ? cursor.run.probe!.absent : value;
      // There is no waiting here, so an async condition counts as not met.
      if (step.async || !ask(step, subject, cursor, rule)) skipTo = endOf(step, rule);
    } else if (i >= skipTo && stepRequires(step, value, cursor, rule, way)) return true;
  }
  return false;
}

function stepRequires(step: Step, value: unknown, cursor: Cursor, rule: Rule, way: Way): boolean {
  if (step.kind === 'block') {
    const { condition, rules, otherwise } = step;
    return (
      !condition.async &&
      rulesRequire(ask(condition, cursor.parent, cursor, rule) ? rules : otherwise, cursor, way)
    );
  }
  if (!way.length)
    return (
      step.kind === 'check' &&
      cursor.plain &&
      (value instanceof Mistyped || refusesAbsent(step, cursor, rule))
    );
  if (value == null || value instanceof Mistyped) return false;
  if (step.kind === 'child') return validatorRequires(step, value, cursor, rule, way);
  return step.kind === 'each' && elementRequires(step.element, value, cursor, rule, way);
}

function elementRequires(element: Rule, value: unknown, cursor: Cursor, rule: Rule, way: Way): boolean {
  const index = +way[0]!;
  const list =
    Array.isArray(value) && index !== ANY_KEY
      ? elementsAt(value, index in value ? [index] : [])
      : listOf(value);
  return !!list?.items.some((item, position) => {
    const inner = elementCursor(cursor, rule, list, position);
    const rest = beyond(way, [inner.key!]);
    return rest && chainRequires(element, item, inner, rest);
  });
}

function refusesAbsent({ check, args, severity = 'error' }: CheckStep, cursor: Cursor, rule: Rule): boolean {
  const { absent } = cursor.run.probe!;
  if (absent == null && !check.testsNull) return false;
  const [a, b, c] = args.map((given) => argument(given, cursor, rule));
  return (
    check.test(absent, a, b, c) !== true && !isAdvice({ severity: resolve(severity, absent, cursor, rule) })
  );
}
