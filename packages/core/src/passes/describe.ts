import type { Params } from '../model/check.js';
import {
  endOf,
  isImplied,
  variantsOf,
  type Definition,
  type Rule,
  type Tag,
  type Variant,
} from '../model/rule.js';
import { ANY_KEY, formatPath, isWithin, type Key } from '../paths/path.js';

/** One check or cleaning step, as `describe` lists it. */
export interface RuleDescription {
  /** Where it applies, with `[]` for every element: `'steps[].model'`. */
  propertyName: string;
  /** The error code, or a cleaning step's name. A factory or a recursive validator is not opened, and is listed as `'setValidator'`. */
  errorCode: string;
  /** The check's parameters. One that is worked out on each run is undefined. */
  params: Params;
  /** In lower case. `['default']` for a rule in no set, and `['*']` for a cleaning step. */
  ruleSets: readonly string[];
  /** Whether a condition, a filter, `optional` or another rule decides if it runs. */
  conditional: boolean;
  /** The innermost variant that it belongs to. */
  variant: Tag | undefined;
}

interface Surroundings extends Pick<RuleDescription, 'ruleSets' | 'conditional' | 'variant'> {
  path: Key[];
  except: readonly Key[][];
  open: readonly Definition[];
}

export function describe(root: Definition): RuleDescription[] {
  const list: RuleDescription[] = [];

  function add(
    { path, ruleSets, conditional, variant }: Surroundings,
    errorCode: string,
    params: Params = {},
  ): void {
    list.push({ propertyName: formatPath(path), errorCode, params, ruleSets, conditional, variant });
  }

  function addValidator({ source, name }: Variant, outer: Surroundings): void {
    const around = { ...outer, variant: name ?? outer.variant };
    if (!('kind' in source) || around.open.includes(source)) return add(around, 'setValidator');
    around.open = [...around.open, source];
    if (source.kind === 'rules' && source.shape) add(around, 'schema');
    if (source.kind === 'rules') return addRules(source.rules, around);
    for (const variant of variantsOf(source)) addValidator(variant, around);
  }

  function addRules(rules: Rule[], outer: Surroundings): void {
    for (const rule of rules) {
      if (outer.except.some((path) => isWithin(path, rule.read))) continue;
      const ruleSets = rule.sets ?? outer.ruleSets;
      const path = [...outer.path, ...rule.path];
      let guardedTo = 0;
      rule.steps.forEach((step, i) => {
        if (isImplied(step)) return;
        const conditional = outer.conditional || i < guardedTo;
        const around = {
          ...outer,
          path,
          ruleSets,
          conditional,
          except: rule.read.length ? [] : outer.except,
        };
        if (step.kind === 'guard') guardedTo = Math.max(guardedTo, endOf(step, rule));
        else if (step.kind === 'clean') add({ ...around, conditional: false, ruleSets: ['*'] }, step.code);
        else if (step.kind === 'each') addRules([step.element], { ...around, path: [...path, ANY_KEY] });
        else if (step.kind === 'block')
          addRules([...step.rules, ...step.otherwise], { ...around, conditional: true });
        else if (step.kind === 'child')
          addValidator(step, { ...around, except: [...around.except, ...(step.except ?? [])] });
        else if (step.kind === 'check') {
          const [a, b, c] = step.args.map((arg) => (typeof arg === 'function' ? undefined : arg));
          add(around, step.errorCode ?? step.code, step.check.params?.(undefined, a, b, c));
        } else if (step.kind !== 'transform') add(around, step.errorCode ?? step.code);
      });
      addRules(rule.dependents ?? [], { ...outer, ruleSets, conditional: true });
    }
  }

  addValidator(
    { source: root },
    { path: [], ruleSets: ['default'], conditional: false, variant: undefined, except: [], open: [] },
  );
  return list;
}
