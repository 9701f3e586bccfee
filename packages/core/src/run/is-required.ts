// Whether leaving a field out would be an error. This follows the one path to the field, and reports nothing.
import { cleanRoot } from '../cleaning/clean.js';
import { isAdvice } from '../model/failure.js';
import { endOf, type CheckStep, type Definition, type Entry, type Rule, type Step } from '../model/rule.js';
import { ANY_KEY, isAt, isWithin, overlaps, parsePath, type Key } from '../paths/path.js';
import { elementsAt, listOf } from '../values/list.js';
import { isObject, Mistyped, read } from '../values/read.js';
import { ask, definitionFor, matchVariants } from './ask.js';
import { CallbackContext } from './callback-context.js';
import { askPreValidate } from './pre-validate.js';
import { resolve } from './report.js';
import { argument } from './run-check.js';
import { elementScope, isRepeat, validatorScope, WHOLE, type Probe, type Scope } from './scope.js';
import { scopeInSets } from './selection.js';
import { findVariants } from './variant-lookup.js';

/** The keys that are left between a value and the field. */
type Way = readonly Key[];

export function isRequired(definition: Definition, scope: Scope, field: string): boolean {
  const path = parsePath(field);
  const probe: Probe = (scope.run.probe = { path, absent: undefined, isInShape: false });
  cleanRoot(definition, scope);
  if (scope.parent == null) return !path.length;
  return validatorRequires({ source: definition }, scope.parent, scope, WHOLE, path) || probe.isInShape;
}

function validatorRequires(entry: Entry, value: unknown, outer: Scope, rule: Rule, way: Way): boolean {
  const definition = definitionFor(entry.source, value, outer, rule);
  if (!definition) return false;
  if (definition.kind === 'rules') {
    const scope = validatorScope(outer, rule, entry, definition.owner, value);
    if (isRepeat(scope) || (definition.owner.preValidate && !askPreValidate(scope))) return false;
    return (isObject(value) || !definition.readsProperties) && rulesRequire(definition.rules, scope, way);
  }

  const { tags, classes, otherwise } = definition;
  const { matches, isUnknown } = matchVariants(
    findVariants(definition, value),
    definition,
    value,
    outer,
    rule,
  );
  if (isUnknown && !isObject(value) && (tags.length || classes.size)) return false;
  const needsTag = isUnknown ? otherwise !== 'ignore' : !otherwise;
  if (needsTag && outer.plain && isAt(way, tags[0] ? [tags[0].key] : [])) return true;
  return matches.some(({ picked }) =>
    validatorRequires({ ...entry, source: picked }, value, outer, rule, way),
  );
}

function rulesRequire(rules: Rule[], outer: Scope, way: Way): boolean {
  return rules.some((rule) => {
    const scope = scopeInSets(rule, outer);
    if (!scope) return false;
    if (concerns(rule, scope, way) && chainRequires(rule, read(scope.parent, rule.read), scope, way))
      return true;
    return !!rule.dependents && scope.plain && rulesRequire(rule.dependents, scope, way);
  });
}

/** Whether a rule checks the field or leads to it. The conditions of any other rule are not asked. */
function concerns({ path, steps }: Rule, scope: Scope, way: Way): boolean {
  if (path.length > way.length || !overlaps(way, path)) return false;
  return steps.some((step) => {
    if (step.kind === 'block') {
      return [...step.rules, ...step.otherwise].some((inner) => {
        const inSets = scopeInSets(inner, scope);
        return inSets && (inner.dependents || concerns(inner, inSets, way));
      });
    }
    if (path.length === way.length) return step.kind === 'check' && scope.plain;
    return (
      step.kind === 'child' ||
      (step.kind === 'each' && concerns(step.element, scope, way.slice(path.length + 1)))
    );
  });
}

function chainRequires(rule: Rule, given: unknown, scope: Scope, way: Way): boolean {
  const rest = way.slice(rule.path.length);
  const { absent } = scope.run.probe!;
  let value = given;
  let skipTo = 0;
  for (const [i, step] of rule.steps.entries()) {
    if (skipTo === rule.steps.length) break;
    if (step.kind === 'transform') {
      if (rest.length && !(value instanceof Mistyped))
        value = step.call(value, scope.parent, new CallbackContext(scope, rule));
    } else if (step.kind === 'guard') {
      if (step.role ? value instanceof Mistyped : i < skipTo) continue;
      const subject = step.role === 'optional' && !rest.length ? absent : value;
      // There is no waiting here, so an async condition counts as not met.
      if (step.async || !ask(step, subject, scope, rule)) skipTo = endOf(step, rule);
    } else if (i >= skipTo && stepRequires(step, value, scope, rule, rest)) return true;
  }
  return false;
}

function stepRequires(step: Step, value: unknown, scope: Scope, rule: Rule, way: Way): boolean {
  if (step.kind === 'block') {
    const { condition, rules, otherwise } = step;
    return (
      !condition.async &&
      rulesRequire(ask(condition, scope.parent, scope, rule) ? rules : otherwise, scope, way)
    );
  }
  if (!way.length)
    return (
      step.kind === 'check' && scope.plain && (value instanceof Mistyped || refusesAbsent(step, scope, rule))
    );
  if (value == null || value instanceof Mistyped) return false;
  if (step.kind === 'child') return validatorRequires(step, value, scope, rule, way);
  if (step.kind !== 'each') return false;

  const { element } = step;
  const [key, ...rest] = way as [Key, ...Key[]];
  const list =
    Array.isArray(value) && key !== ANY_KEY
      ? elementsAt(value, (+key) in value ? [+key] : [])
      : listOf(value);
  return (
    concerns(element, scope, rest) &&
    !!list?.items.some((item, position) => {
      const inner = elementScope(scope, rule, list, position);
      return isWithin([key], [inner.key!]) && chainRequires(element, item, inner, rest);
    })
  );
}

function refusesAbsent({ check, args, severity = 'error' }: CheckStep, scope: Scope, rule: Rule): boolean {
  const { absent } = scope.run.probe!;
  if (absent == null && !check.testsNull) return false;
  const [a, b, c] = args.map((given) => argument(given, scope, rule));
  return (
    check.test(absent, a, b, c) !== true && !isAdvice({ severity: resolve(severity, absent, scope, rule) })
  );
}
