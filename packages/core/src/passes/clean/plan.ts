// Finds out from the rules alone where there may be something to clean, so that the rest costs nothing.

import {
  isFilter,
  variantsOf,
  type ChildStep,
  type CleaningPlan,
  type Definition,
  type EachStep,
  type Entry,
  type Rule,
  type Source,
  type Step,
} from '../../model/rule.js';
import { shared } from '../../model/shared.js';
import { overlaps } from '../../paths/path.js';
import { isPlainKey } from '../../values/read.js';

/** The rules, with those in their blocks and their dependents. */
function allRules(rules: Rule[]): Rule[] {
  return rules.flatMap((rule) => {
    const inBlocks = rule.steps.flatMap((step) =>
      step.kind === 'block' ? [...step.rules, ...step.otherwise] : [],
    );
    return [rule, ...allRules([...inBlocks, ...(rule.dependents ?? [])])];
  });
}

/** What cleaning may meet: a step by its code, or one of the others that are named here. */
type Met = Set<'relevantWhen' | 'shape' | 'factory' | 'clean' | (string & {})>;

/** Adds all that a rule leads to. */
function metInRule({ steps, relevance }: Rule, met: Met = new Set(), seen = new Set<Source>()): Met {
  if (relevance) met.add('relevantWhen');
  for (const step of steps) {
    switch (step.kind) {
      case 'clean':
        met.add(step.code);
        break;
      case 'each':
        metInRule(step.element, met, seen);
        break;
      case 'child':
        metInSource(step.source, met, seen);
        break;
      default:
        step.kind satisfies 'check' | 'task' | 'unique' | 'guard' | 'transform' | 'block';
    }
  }
  return met;
}

function metInSource(source: Source, met: Met = new Set(), seen = new Set<Source>()): Met {
  if (!('kind' in source)) return met.add('factory');
  if (seen.has(source)) return met;
  seen.add(source);
  source.watched = true;
  if (source.kind === 'rules') {
    if (source.shape) met.add('shape');
    for (const rule of allRules(source.rules)) metInRule(rule, met, seen);
  } else for (const variant of variantsOf(source)) metInSource(variant.source, met, seen);
  return met;
}

const leadsOn = (step: Step): step is ChildStep | EachStep => step.kind === 'child' || step.kind === 'each';

const childSteps = ({ steps }: Rule): Step[] =>
  steps.filter(leadsOn).flatMap((step) => (step.kind === 'each' ? childSteps(step.element) : step));

/** Whether a chain has no filter, and ends its cleaning with at most one list or validator that is direct too. */
function isDirectChain({ steps }: Rule): boolean {
  return steps.every((step, i) => {
    if (step.kind === 'guard') return !isFilter(step);
    if (!leadsOn(step)) return true;
    if (steps.slice(i + 1).some((later) => leadsOn(later) || later.kind === 'clean')) return false;
    return step.kind === 'each' ? isDirectChain(step.element) : isDirectSource(step);
  });
}

function isDirectSource({ source }: Entry): boolean {
  return 'kind' in source && planOf(source).isDirect;
}

/** Whether each rule has a member of its own, or finds it as earlier rules have finished cleaning it. */
function areInOrder(rules: Rule[]): boolean {
  return rules.every((rule, i) => {
    const { read, steps } = rule;
    const getsAheadOf = (later: Rule): boolean =>
      overlaps(read, later.read) && (read.length > later.read.length || steps.some(leadsOn));
    return (
      read.length && read.every(isPlainKey) && isDirectChain(rule) && !rules.slice(i + 1).some(getsAheadOf)
    );
  });
}

function makePlan(definition: Definition): CleaningPlan {
  const hasRules = definition.kind === 'rules';
  const rules = hasRules ? allRules(definition.rules).filter((rule) => metInRule(rule).size) : [];
  const variants = hasRules ? [] : variantsOf(definition);
  const met = metInSource(definition);
  const mayClean = met.size > 0;
  const hasRelevance = met.has('relevantWhen');
  // It is kept before it is finished, so that a recursive validator finds itself, and not direct.
  const plan = (definition.plan = {
    revision: shared.revision,
    cleans: met.size > +met.has('factory'),
    mayClean,
    hasRelevance,
    callsApp:
      !hasRules && (definition.guards.length > 0 || variants.some(({ source }) => !('kind' in source))),
    forks: rules.flatMap(childSteps).length > 1,
    rules,
    isDirect: !mayClean,
  });
  // The app's own step must not run on a field before it is known to be relevant.
  if (hasRelevance && met.has('clean')) return plan;
  plan.isDirect ||= hasRules
    ? !definition.shape && areInOrder(rules)
    : definition.base.length < 2 && !plan.callsApp && variants.every(isDirectSource);
  return plan;
}

/** A definition's plan, which is made anew after a rule or a variant has been added to anything that it leads to. */
export function planOf(definition: Definition): CleaningPlan {
  return definition.plan?.revision === shared.revision ? definition.plan : makePlan(definition);
}
