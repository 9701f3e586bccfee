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
  type Step,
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
import { runCheck } from './run-check.js';
import {
  elementCursor,
  isIrrelevant,
  isRepeat,
  cursorUnder,
  staysOnObject,
  unreadableAt,
  validatorCursor,
  WHOLE,
  type Cursor,
} from '../../runtime/cursor.js';
import { chosenElements, isStepChosen, reachOf, cursorFor } from '../../runtime/selection.js';
import { settings } from '../../runtime/settings.js';
import { findVariants, onlyVariant } from '../../runtime/variants.js';

function runRule(rule: Rule, outer: Cursor): Outcome {
  const { run } = outer;
  const { key } = rule;
  const mayBeLeftOut = run.selective === true || rule.sets !== undefined || outer.except !== undefined;
  const cursor = mayBeLeftOut ? cursorFor(rule, outer) : outer;
  if (cursor === undefined) return false;
  const value =
    key === undefined ? read(cursor.parent, rule.read) : (cursor.parent as Record<Key, unknown>)[key];
  if (run.irrelevant !== undefined && isIrrelevant(value, cursor, rule)) return false;
  const outcome = runChain(rule, value, cursor);
  // A rule that was entered only for its children or its `custom` checks has guarded nothing.
  const guards = rule.dependents !== undefined && cursor.plain && reachOf(rule, cursor) > 0;
  return guards ? runDependents(rule.dependents!, outcome, cursor) : outcome;
}

function runChain(rule: Rule, value: unknown, cursor: Cursor): Outcome {
  const unreadable = cursor.run.unreadable && unreadableAt(value, cursor, rule);
  if (unreadable !== undefined) {
    // Each chain on the field lists its failure, and the first counts.
    cursor.sink.push(unreadable);
    return unreadable.length > 0;
  }
  return runSteps(rule, value, cursor, 0, 0);
}

function runDependents(rules: Rule[], outcome: Outcome, cursor: Cursor): Outcome {
  return withAnswer(outcome, cursor, (failed, resumed) => failed || inOrder(rules, resumed, false, runRule));
}

/** Runs a chain from step `from`. Before step `skipTo` only transforms and filters run, as later checks count on them. */
function runSteps(rule: Rule, given: unknown, cursor: Cursor, from: number, skipTo: number): Outcome {
  const { steps } = rule;

  let value = given;
  const isMistyped = typeof value === 'object' && value instanceof Mistyped;
  let outcome: Outcome = false;
  for (let i = from; i < steps.length && skipTo < steps.length; i++) {
    const step = steps[i]!;
    const { kind } = step;
    if (kind === 'transform') {
      if (!isMistyped) value = step.call(value, cursor.parent, new CallbackContext(cursor, rule));
      continue;
    }
    if (kind === 'guard') {
      if (step.role ? isMistyped : i < skipTo) continue;
      const answer = askCondition(step, value, cursor, rule);
      if (isPromise(answer)) return either(outcome, afterGuard(answer, rule, value, cursor, i, skipTo));
      if (!answer) skipTo = endOf(step, rule);
      continue;
    }
    if (i < skipTo || (cursor.run.selective === true && !isStepChosen(step, cursor, reachOf(rule, cursor))))
      continue;
    if (isMistyped && kind !== 'each')
      return either(outcome, report({ code: 'invalidType' }, value, cursor, rule));

    const next = kind === 'check' ? runCheck(step, value, cursor, rule) : runStep(step, value, cursor, rule);
    if (next === false) continue;
    if (next === 'mistyped' || i === steps.length - 1) return either(outcome, next === 'mistyped' || next);
    const stop = stopsChain(rule, cursor);

    if (next !== true && (stop || cursor.run.policy?.waitsInChain)) {
      return either(outcome, afterStep(next, stop, rule, value, cursor, i + 1));
    }
    outcome = either(outcome, next);
    if (stop) break;
  }
  return outcome;
}

function runStep(
  step: Exclude<Step, { kind: 'check' | 'guard' | 'transform' }>,
  value: unknown,
  cursor: Cursor,
  rule: Rule,
): Outcome | 'mistyped' {
  switch (step.kind) {
    case 'child':
      return value != null && enter(step, value, cursor, rule);
    case 'each':
    case 'unique':
      return value != null && runList(step, value, cursor, rule);
    case 'task':
      return runTask(step, value, cursor, rule);
    case 'block':
      return runBlock(step, cursor, rule);
    case 'clean':
      return false;
  }
}

/** A filter that says yes does not lift the condition that it stands under. */
function afterGuard(
  answer: PromiseLike<unknown>,
  rule: Rule,
  value: unknown,
  cursor: Cursor,
  at: number,
  skipTo: number,
): Outcome {
  return later(answer, cursor, (yes, resumed) =>
    runSteps(rule, value, resumed, at + 1, yes ? skipTo : endOf(rule.steps[at] as GuardStep, rule)),
  );
}

function afterStep(
  pending: Promise<boolean>,
  stop: boolean,
  rule: Rule,
  value: unknown,
  cursor: Cursor,
  from: number,
): Outcome {
  return later(
    pending,
    cursor,
    (failed, resumed) => (failed && stop) || either(failed, runSteps(rule, value, resumed, from, 0)),
  );
}

function runTask(step: TaskStep, value: unknown, cursor: Cursor, rule: Rule): Outcome {
  const answer = ask(step, value, cursor, rule);
  return (
    !!answer && withAnswer(answer, cursor, (found, resumed) => reportAll(found, step, value, resumed, rule))
  );
}

function runBlock(block: BlockStep, cursor: Cursor, rule: Rule): Outcome {
  if (!isStepChosen(block, cursor, 2)) return false;
  return withAnswer(askCondition(block.condition, cursor.parent, cursor, rule), cursor, (yes, resumed) =>
    inOrder(yes ? block.rules : block.otherwise, resumed, !block.dependent && stopsRules(cursor), runRule),
  );
}

function runList(
  step: EachStep | UniqueStep,
  value: unknown,
  cursor: Cursor,
  rule: Rule,
): Outcome | 'mistyped' {
  const { maxItems } = settings;
  const chosen =
    cursor.run.properties && step.kind === 'each' ? chosenElements(value, cursor, rule) : undefined;
  const list = chosen ?? (value instanceof Mistyped ? undefined : listOf(value));
  if (list && lengthOf(value, list) > maxItems) {
    return report({ code: 'tooLarge' }, value, cursor, rule, { MaxCount: maxItems }) && 'mistyped';
  }
  if (step.kind === 'unique') {
    return list
      ? reportAll(findDuplicates(list, step), step, value, cursor, rule)
      : report({ code: 'invalidType' }, value, cursor, rule) && 'mistyped';
  }
  const { element } = step;
  // The elements' conditions decide whether it matters that there is no list.
  if (!list)
    return runSteps(
      element,
      value instanceof Mistyped ? value : new Mistyped(value),
      cursorUnder(cursor, rule),
      0,
      0,
    );
  return runElements(element, list, cursor, rule, 0);
}

function runElements(element: Rule, list: List, cursor: Cursor, rule: Rule, from: number): Outcome {
  const { items } = list;
  let outcome: Outcome = false;
  for (let i = from; i < items.length; i++) {
    const open = openElement(element, items[i], cursor);
    if (open === false) continue;
    const inner = elementCursor(cursor, rule, list, i);
    const next =
      open === true
        ? runChain(element, items[i], inner)
        : enterRules(open.source, open, items[i], inner, element);
    if (next === false) continue;
    if (stopsChain(element, cursor))
      return next === true || afterElement(next, element, list, cursor, rule, i + 1);
    outcome = either(outcome, next);
  }
  return outcome;
}

function afterElement(
  pending: Promise<boolean>,
  element: Rule,
  list: List,
  cursor: Cursor,
  rule: Rule,
  from: number,
): Outcome {
  return later(
    pending,
    cursor,
    (failed, resumed) => failed || runElements(element, list, resumed, rule, from),
  );
}

/** Runs a validator on the value of `rule`. */
export function enter(
  entry: Entry,
  value: unknown,
  outer: Cursor,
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
  outer: Cursor,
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
    run.unreadable?.values.has(value) !== true &&
    owner.preValidate === undefined;
  const rules = looksAhead ? openRules(definition, value, levelsLeft) : (entry.rules ?? definition.rules);
  if (rules === undefined) return false;

  const cursor = validatorCursor(outer, rule, entry, owner, value, depth === outer.depth);
  if (isRepeat(cursor)) return false;
  if (levelsLeft < 0) {
    return (run.tooDeep ||= report({ code: 'tooDeep' }, value, outer, rule, {
      MaxDepth: settings.maxDepth,
    }));
  }

  const before = owner.preValidate && preValidate(cursor);
  const failed = !!before?.failed;
  if (before && !before.goOn) return failed;
  if (value == null) return failed || report({ code: 'notNull' }, value, cursor, WHOLE);
  if (!isObject(value) && definition.readsProperties)
    return report({ code: 'invalidType' }, value, cursor, WHOLE);
  return either(failed, inOrder(rules, cursor, stopsRules(cursor), runRule));
}

function enterVariants(
  definition: VariantsDefinition,
  entry: Entry,
  value: unknown,
  outer: Cursor,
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
  outer: Cursor,
  rule: Rule,
): Outcome {
  const { tags, classes, otherwise } = definition;
  const { matches, isUnknown } = matchVariants(definition, findVariants(definition, value), (source) =>
    definitionFor(source, value, outer, rule),
  );
  if (isUnknown && !isObject(value) && (tags.length || classes.size)) {
    return report({ code: 'invalidType' }, value, outer, rule);
  }

  const cursor = entry.name === undefined ? outer : { ...outer, variant: entry.name };
  const outcome = inOrder(matches, cursor, false, ({ variant, picked }, resumed) =>
    enter(entry.except ? { ...variant, except: entry.except } : variant, value, resumed, rule, picked),
  );
  if (!isUnknown || otherwise === 'ignore' || !cursor.plain) return outcome;
  return either(
    outcome,
    report({ code: 'unknownVariant' }, value, cursor, rule, {}, tags[0] && { path: [tags[0].key] }),
  );
}
