// Finds out from the rules alone where there may be something to clean, so that the rest costs nothing.
import { revision } from '../model/revision.js';
import {
  variantsOf,
  type CleaningPlan,
  type Definition,
  type Rule,
  type RulesDefinition,
  type Source,
} from '../model/rule.js';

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

/** A definition's plan, which is made anew after a rule or a variant has been added to anything that it leads to. */
export function planOf(definition: Definition): CleaningPlan {
  if (definition.plan?.revision === revision) return definition.plan;
  return (definition.plan = {
    revision,
    mayClean: sourceMayClean(definition, new Set()),
    rules: allRules((definition as Partial<RulesDefinition>).rules ?? []).filter((rule) =>
      ruleMayClean(rule),
    ),
  });
}
