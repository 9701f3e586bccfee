import type { Definition, Rule, Source, Step, Variant } from '../model/rule.js';
import { Predicates } from './predicates.js';

/**
 * Whether a rule loops over a list of objects. Such a rule gets no predicate of its own: its elements have one each,
 * and a failing element would have those before it tested twice.
 */
function loopsOverChildren({ steps }: Rule): boolean {
  return steps.some(
    (step) => step.kind === 'each' && step.element.steps.some(({ kind }) => kind === 'child'),
  );
}

/** A copy of a definition whose rules let the engine skip what is valid. The original is not changed. */
export function withShortcuts(root: Definition): Definition {
  const predicates = new Predicates();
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
        return { ...step, element: copyRule(step.element) };
      case 'block':
        return { ...step, rules: step.rules.map(copyRule), otherwise: step.otherwise.map(copyRule) };
      default:
        return step.kind === 'guard' ? { ...step } : step;
    }
  }

  function copyRule(rule: Rule): Rule {
    const steps = rule.steps.map(copyStep);
    for (const step of steps) {
      if (step.kind === 'guard' && step.until) step.until = steps[rule.steps.indexOf(step.until)];
    }
    const passes = loopsOverChildren(rule) ? undefined : predicates.forRule(rule);
    return { ...rule, steps, dependents: rule.dependents?.map(copyRule), passes };
  }

  function copyDefinition(definition: Definition): Definition {
    let copy = copies.get(definition);
    if (copy) return copy;
    definition.compiled = true;
    copies.set(definition, (copy = { ...definition }));
    if (copy.kind === 'rules') copy.rules = copy.rules.map(copyRule);
    else {
      copy.base = copy.base.map(copyVariant);
      copy.tags = copy.tags.map(([key, byTag]) => [key, copyTable(byTag)]);
      copy.classes = copyTable(copy.classes);
      copy.guards = copy.guards.map(([test, variant]) => [test, copyVariant(variant)]);
      if (typeof copy.otherwise === 'object') copy.otherwise = copyVariant(copy.otherwise);
    }
    return copy;
  }

  return copyDefinition(root);
}
