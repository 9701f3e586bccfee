// The walk over a value. Rules, steps, lists and children call one another, so they share a file.
// Where every value passes, tests are written `!== undefined` or `=== true`: V8 takes longer over truthiness.
import { findDuplicates } from '../../checks/duplicates.js';
import {
  endOf,
  type BlockStep,
  type EachStep,
  type Entry,
  type GuardStep,
  type Rule,
  type RulesDefinition,
  type TaskStep,
  type UniqueStep,
  type VariantsDefinition,
} from '../../model/rule.js';
import { isPromise } from '../../model/tasks.js';
import type { Key } from '../../paths/path.js';
import { lengthOf, listOf, type List } from '../../values/list.js';
import { isObject, Mistyped, read } from '../../values/read.js';
import { ask, askCondition, definitionFor, matchVariants, withAnswer } from '../../runtime/ask.js';
import { CallbackContext } from '../../runtime/callback-context.js';
import { stopsChain, stopsRules } from './cascade.js';
import { openElement, openRules } from './look-ahead.js';
import { either, inOrder, later, type Outcome } from '../../runtime/outcome.js';
import { preValidate } from '../../runtime/pre-validate.js';
import { report, reportAll } from '../../runtime/report.js';
import { runCheck, runFixedChecks } from './run-check.js';
import {
  elementScope,
  isRepeat,
  scopeUnder,
  staysOnObject,
  unreadableAt,
  validatorScope,
  WHOLE,
  type Scope,
} from '../../runtime/cursor.js';
import { chosenElements, isStepChosen, reachOf, scopeFor } from '../../runtime/selection.js';
import { settings } from '../../runtime/settings.js';
import { onlyVariant } from '../../runtime/variants.js';

function runRule(rule: Rule, outer: Scope): Outcome {
  const { run } = outer;
  const { key } = rule;
  const mayBeLeftOut = run.selective === true || rule.sets !== undefined || outer.except !== undefined;
  // The usual rule: built-in checks on one property.
  if (!mayBeLeftOut && key !== undefined && rule.fixedChecks !== undefined && run.unreadable === undefined)
    return runFixedChecks(rule, (outer.parent as Record<Key, unknown>)[key], outer);

  const scope = mayBeLeftOut ? scopeFor(rule, outer) : outer;
  if (scope === undefined) return false;
  const value =
    key === undefined ? read(scope.parent, rule.read) : (scope.parent as Record<Key, unknown>)[key];
  const outcome = runChain(rule, value, scope);
  // A rule that was entered only for its children or its `custom` checks has guarded nothing.
  const guards = rule.dependents !== undefined && scope.plain && reachOf(rule, scope) > 0;
  return guards ? runDependents(rule.dependents!, outcome, scope) : outcome;
}

function runChain(rule: Rule, value: unknown, scope: Scope): Outcome {
  const unreadable = unreadableAt(value, scope, rule);
  if (unreadable !== undefined) {
    // Each chain on the field lists its failure, and the first counts.
    scope.sink.push(unreadable);
    return unreadable.length > 0;
  }
  if (scope.run.selective === false && !(value instanceof Mistyped)) {
    // Two kinds of chain need no stepping: built-in checks, and a child alone.
    if (rule.fixedChecks !== undefined) return runFixedChecks(rule, value, scope);
    const { steps } = rule;
    if (steps.length === 1 && steps[0]!.kind === 'child' && value != null)
      return enter(steps[0]!, value, scope, rule);
  }
  return runSteps(rule, value, scope, 0, 0);
}

function runDependents(rules: Rule[], outcome: Outcome, scope: Scope): Outcome {
  return withAnswer(outcome, scope, (failed, resumed) => failed || inOrder(rules, resumed, false, runRule));
}

/** Runs a chain from step `from`. Before step `skipTo` only transforms and filters run, as later checks count on them. */
function runSteps(rule: Rule, given: unknown, scope: Scope, from: number, skipTo: number): Outcome {
  const { steps } = rule;
  const { run } = scope;
  const reach = reachOf(rule, scope);
  let value = given;
  let outcome: Outcome = false;
  for (let i = from; i < steps.length && skipTo < steps.length; i++) {
    const step = steps[i]!;
    const { kind } = step;
    if (kind === 'transform') {
      if (!(value instanceof Mistyped)) {
        value = step.call(value, scope.parent, new CallbackContext(scope, rule));
      }
      continue;
    }
    if (i < skipTo && !(kind === 'guard' && step.role)) continue;
    if (kind === 'guard') {
      if (step.role && value instanceof Mistyped) continue;
      const answer = askCondition(step, value, scope, rule);
      if (isPromise(answer)) return either(outcome, afterGuard(answer, step, rule, value, scope, i + 1));
      if (!answer) skipTo = endOf(step, rule);
      continue;
    }
    if (run.selective && !isStepChosen(step, scope, reach)) continue;
    if (value instanceof Mistyped && kind !== 'each') {
      return either(outcome, report({ code: 'invalidType' }, value, scope, rule));
    }

    let next: Outcome | 'mistyped';
    if (kind === 'check') next = runCheck(step, value, scope, rule);
    else if (kind === 'task') next = runTask(step, value, scope, rule);
    else if (kind === 'block') next = runBlock(step, scope, rule);
    else if (value == null || kind === 'clean') continue;
    else if (kind === 'child') next = enter(step, value, scope, rule);
    else next = runList(step, value, scope, rule);

    if (next === false) continue;
    if (next === 'mistyped') return either(outcome, true);
    const stop = stopsChain(rule, scope);
    // A form also waits, so that it sends no request for a field that an earlier answer refuses.
    if (next !== true && (stop || run.intercept)) {
      return either(outcome, afterStep(next, stop, rule, value, scope, i + 1));
    }
    outcome = either(outcome, next);
    if (stop) break;
  }
  return outcome;
}

function afterGuard(
  answer: PromiseLike<unknown>,
  guard: GuardStep,
  rule: Rule,
  value: unknown,
  scope: Scope,
  from: number,
): Outcome {
  return later(answer, scope, (yes, resumed) =>
    runSteps(rule, value, resumed, from, yes ? 0 : endOf(guard, rule)),
  );
}

function afterStep(
  pending: Promise<boolean>,
  stop: boolean,
  rule: Rule,
  value: unknown,
  scope: Scope,
  from: number,
): Outcome {
  return later(
    pending,
    scope,
    (failed, resumed) => (failed && stop) || either(failed, runSteps(rule, value, resumed, from, 0)),
  );
}

function runTask(step: TaskStep, value: unknown, scope: Scope, rule: Rule): Outcome {
  const answer = ask(step, value, scope, rule);
  return (
    !!answer && withAnswer(answer, scope, (found, resumed) => reportAll(found, step, value, resumed, rule))
  );
}

function runBlock(block: BlockStep, scope: Scope, rule: Rule): Outcome {
  if (!isStepChosen(block, scope, 2)) return false;
  return withAnswer(askCondition(block.condition, scope.parent, scope, rule), scope, (yes, resumed) =>
    inOrder(yes ? block.rules : block.otherwise, resumed, !block.dependent && stopsRules(scope), runRule),
  );
}

function runList(
  step: EachStep | UniqueStep,
  value: unknown,
  scope: Scope,
  rule: Rule,
): Outcome | 'mistyped' {
  const { maxItems } = settings;
  const chosen =
    scope.run.properties && step.kind === 'each' ? chosenElements(value, scope, rule) : undefined;
  const list = chosen ?? (value instanceof Mistyped ? undefined : listOf(value));
  if (list && lengthOf(value, list) > maxItems) {
    return report({ code: 'tooLarge' }, value, scope, rule, { MaxCount: maxItems }) && 'mistyped';
  }
  if (step.kind === 'unique') {
    return list
      ? reportAll(findDuplicates(list, step), step, value, scope, rule)
      : report({ code: 'invalidType' }, value, scope, rule) && 'mistyped';
  }
  const { element } = step;
  // The elements' conditions decide whether it matters that there is no list.
  if (!list)
    return runSteps(
      element,
      value instanceof Mistyped ? value : new Mistyped(value),
      scopeUnder(scope, rule),
      0,
      0,
    );
  return runElements(element, list, scope, rule, 0);
}

function runElements(element: Rule, list: List, scope: Scope, rule: Rule, from: number): Outcome {
  const { items } = list;
  let outcome: Outcome = false;
  for (let i = from; i < items.length; i++) {
    const open = openElement(element, items[i], scope);
    if (open === false) continue;
    const inner = elementScope(scope, rule, list, i);
    const next =
      open === true
        ? runChain(element, items[i], inner)
        : enterRules(open.source, open, items[i], inner, element);
    if (next === false) continue;
    if (stopsChain(element, scope))
      return next === true || afterElement(next, element, list, scope, rule, i + 1);
    outcome = either(outcome, next);
  }
  return outcome;
}

function afterElement(
  pending: Promise<boolean>,
  element: Rule,
  list: List,
  scope: Scope,
  rule: Rule,
  from: number,
): Outcome {
  return later(
    pending,
    scope,
    (failed, resumed) => failed || runElements(element, list, resumed, rule, from),
  );
}

/** Runs a validator on the value of `rule`. */
export function enter(
  entry: Entry,
  value: unknown,
  outer: Scope,
  rule: Rule,
  definition = definitionFor(entry.source, value, outer, rule),
): Outcome {
  if (!definition) return outer.plain && report({ code: 'unknownVariant' }, value, outer, rule);
  return definition.kind === 'rules'
    ? enterRules(definition, entry, value, outer, rule)
    : enterVariants(definition, entry, value, outer, rule);
}

function enterRules(
  definition: RulesDefinition,
  entry: Entry,
  value: unknown,
  outer: Scope,
  rule: Rule,
): Outcome {
  const { owner, rulesFor } = definition;
  const { run } = outer;
  const depth = staysOnObject(outer, rule, value) ? outer.depth : outer.depth + 1;
  const levelsLeft = settings.maxDepth - depth;
  // Uncompiled, only the root looks ahead: a child mostly has been looked at, from the root or from its list.
  const looksAhead =
    entry.rules === undefined &&
    (rulesFor !== undefined || outer.up === undefined) &&
    isObject(value) &&
    levelsLeft >= 0 &&
    run.unreadable === undefined &&
    owner.preValidate === undefined;
  const rules = looksAhead ? openRules(definition, value, levelsLeft) : (entry.rules ?? definition.rules);
  if (rules === undefined) return false;

  const scope = validatorScope(outer, rule, entry, owner, value, depth === outer.depth);
  if (isRepeat(scope)) return false;
  if (levelsLeft < 0) {
    return (run.tooDeep ||= report({ code: 'tooDeep' }, value, outer, rule, { MaxDepth: settings.maxDepth }));
  }

  const before = owner.preValidate && preValidate(scope);
  const failed = !!before?.failed;
  if (before && !before.goOn) return failed;
  if (value == null) return failed || report({ code: 'notNull' }, value, scope, WHOLE);
  if (!isObject(value) && definition.readsProperties)
    return report({ code: 'invalidType' }, value, scope, WHOLE);
  return either(failed, inOrder(rules, scope, stopsRules(scope), runRule));
}

function enterVariants(
  definition: VariantsDefinition,
  entry: Entry,
  value: unknown,
  outer: Scope,
  rule: Rule,
): Outcome {
  if (value == null) return report({ code: 'notNull' }, value, outer, rule);
  const only = entry.except ? undefined : onlyVariant(definition, value);
  return only && 'kind' in only.source
    ? enter(only, value, outer, rule, only.source)
    : enterMatches(definition, entry, value, outer, rule);
}

function enterMatches(
  definition: VariantsDefinition,
  entry: Entry,
  value: unknown,
  outer: Scope,
  rule: Rule,
): Outcome {
  const { tags, classes, otherwise } = definition;
  const { matches, isUnknown } = matchVariants(definition, value, outer, rule);
  if (isUnknown && !isObject(value) && (tags.length || classes.size)) {
    return report({ code: 'invalidType' }, value, outer, rule);
  }

  const scope = entry.name === undefined ? outer : { ...outer, variant: entry.name };
  const outcome = inOrder(matches, scope, false, ({ variant, picked }, resumed) =>
    enter(entry.except ? { ...variant, except: entry.except } : variant, value, resumed, rule, picked),
  );
  if (!isUnknown || otherwise === 'ignore' || !scope.plain) return outcome;
  return either(
    outcome,
    report({ code: 'unknownVariant' }, value, scope, rule, {}, tags[0] && { path: [tags[0].key] }),
  );
}
