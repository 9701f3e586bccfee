// Finds out from the rules alone where there may be something to clean, so that the rest costs nothing.
import { revision } from '../model/revision.js';
import {
  variantsOf,
  type CleaningPlan,
  type Definition,
  type Rule,
  type Source,
  type Step,
} from '../model/rule.js';
import { overlaps } from '../paths/path.js';
import { isPlainKey } from '../values/read.js';

/** The rules, with those in their blocks and their dependents. */
function allRules(rules: Rule[]): Rule[] {
  return rules.flatMap((rule) => {
    const inBlocks = rule.steps.flatMap((step) =>
      step.kind === 'block' ? [...step.rules, ...step.otherwise] : [],
    );
    return [rule, ...allRules([...inBlocks, ...(rule.dependents ?? [])])];
  });
}

function ruleMayClean({ steps }: Rule, seen = new Set<Source>()): boolean {
  return steps.some((step) => {
    if (step.kind === 'each') return ruleMayClean(step.element, seen);
    return step.kind === 'child' ? sourceMayClean(step.source, seen) : step.kind === 'clean';
  });
}

function sourceMayClean(source: Source, seen: Set<Source>): boolean {
  // There is no knowing what a factory will pick.
  if (!('kind' in source)) return true;
  if (seen.has(source)) return false;
  seen.add(source);
  source.watched = true;
  return source.kind === 'rules'
    ? !!source.shape || allRules(source.rules).some((rule) => ruleMayClean(rule, seen))
    : variantsOf(source).some((variant) => sourceMayClean(variant.source, seen));
}

const leadsOn = ({ kind }: Step): boolean => kind === 'child' || kind === 'each';

/** Whether a chain has no filter, and goes into its value at most once, after its own cleaning steps. */
function isStraight({ steps }: Rule): boolean {
  return steps.every((step, i) => {
    if (step.kind === 'guard') return !step.role || step.role === 'optional';
    if (step.kind === 'each' && !isStraight(step.element)) return false;
    return !leadsOn(step) || !steps.slice(i + 1).some((later) => leadsOn(later) || later.kind === 'clean');
  });
}

/** Whether each rule has a member of its own, or finds it as earlier rules have finished cleaning it. */
function areInOrder(rules: Rule[]): boolean {
  return rules.every((rule, i) => {
    const { read, steps } = rule;
    const getsAheadOf = (later: Rule): boolean =>
      overlaps(read, later.read) && (read.length > later.read.length || steps.some(leadsOn));
    return read.length && read.every(isPlainKey) && isStraight(rule) && !rules.slice(i + 1).some(getsAheadOf);
  });
}

function makePlan(definition: Definition): CleaningPlan {
  const mayClean = sourceMayClean(definition, new Set());
  if (definition.kind === 'variants') {
    return {
      revision,
      mayClean,
      rules: [],
      isDirect: definition.base.length < 2 && !definition.guards.length,
    };
  }
  const rules = allRules(definition.rules).filter((rule) => ruleMayClean(rule));
  return { revision, mayClean, rules, isDirect: !definition.shape && areInOrder(rules) };
}

/** A definition's plan, which is made anew after a rule or a variant has been added to anything that it leads to. */
export function planOf(definition: Definition): CleaningPlan {
  return definition.plan?.revision === revision ? definition.plan : (definition.plan = makePlan(definition));
}
