import type { Definition, Rule, Source, Step, Variant } from '../model/rule.js';
import type { Predicates } from './predicates.js';

/** A copy of a definition whose rules let the engine skip what is valid. The original is not changed. */
export function withShortcuts(root: Definition, predicates: Predicates): Definition {
  const copies = new Map<Definition, Definition>();

  const copySource = (source: Source): Source => ('kind' in source ? copyDefinition(source) : source);
  const copyVariant = (variant: Variant): Variant => ({ ...variant, source: copySource(variant.source) });
  const copyTable = <K>(table: Map<K, Variant[]>): Map<K, Variant[]> =>
    new Map([...table].map(([key, variants]) => [key, variants.map(copyVariant)]));

  function copyStep(step: Step): Step {
    switch (step.kind) {
      case 'child':
        return { ...step, source: copySource(step.source) };
      case 'each':
        return {
          ...step,
          element: { ...copyRule(step.element), passes: predicates.forElement(step.element) },
        };
      case 'block':
        return { ...step, rules: step.rules.map(copyRule), otherwise: step.otherwise.map(copyRule) };
      case 'guard':
        return { ...step };
      default:
        step.kind satisfies 'check' | 'task' | 'unique' | 'transform' | 'clean';
        return step;
    }
  }

  function copyRule(rule: Rule): Rule {
    const steps = rule.steps.map(copyStep);
    for (const step of steps) {
      if (step.kind === 'guard' && step.until) step.until = steps[rule.steps.indexOf(step.until)];
    }
    return { ...rule, steps, dependents: rule.dependents?.map(copyRule) };
  }

  function copyDefinition(definition: Definition): Definition {
    let copy = copies.get(definition);
    if (copy) return copy;
    definition.watched = true;
    copies.set(definition, (copy = { ...definition, plan: undefined }));
    if (copy.kind === 'rules') {
      const { rules } = copy;
      copy.rules = rules.map(copyRule);
      copy.rulesFor = predicates.forChoosing(rules, copy.rules);
    } else {
      copy.base = copy.base.map(copyVariant);
      copy.tags = copy.tags.map(({ key, variants }) => ({ key, variants: copyTable(variants) }));
      copy.classes = copyTable(copy.classes);
      copy.guards = copy.guards.map(({ test, variant }) => ({ test, variant: copyVariant(variant) }));
      if (typeof copy.otherwise === 'object') copy.otherwise = copyVariant(copy.otherwise);
    }
    return copy;
  }

  return copyDefinition(root);
}
