import type { Params } from '../model/check.js';
import {
  endOf,
  isExcepted,
  isImplied,
  variantsOf,
  type Definition,
  type Rule,
  type Tag,
  type Variant,
} from '../model/rule.js';
import { ANY_KEY, formatPath, isWithin, type Key } from '../paths/path.js';
import { planOf } from './clean/plan.js';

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
  /** Whether a condition, a filter, `optional`, `relevantWhen` or another rule decides if it runs. */
  conditional: boolean;
  /** The innermost variant that it belongs to. */
  variant: Tag | undefined;
}

interface Surroundings extends Pick<RuleDescription, 'ruleSets' | 'conditional' | 'variant'> {
  path: Key[];
  except: readonly Key[][];
  open: readonly Definition[];
  /** The fields that have `relevantWhen`. */
  mayBeOut: readonly Key[][];
}

export function describe(root: Definition): RuleDescription[] {
  const list: RuleDescription[] = [];

  function add(
    { path, ruleSets, conditional: isGuarded, variant, mayBeOut }: Surroundings,
    errorCode: string,
    params: Params = {},
  ): void {
    const conditional = isGuarded || mayBeOut.some((field) => isWithin(field, path));
    list.push({ propertyName: formatPath(path), errorCode, params, ruleSets, conditional, variant });
  }

  function addValidator({ source, name }: Variant, outer: Surroundings): void {
    const around = { ...outer, variant: name ?? outer.variant };
    if (!('kind' in source) || around.open.includes(source)) return add(around, 'setValidator');
    around.open = [...around.open, source];
    if (source.kind === 'variants')
      return variantsOf(source).forEach((variant) => addValidator(variant, around));
    if (source.shape) add(around, 'schema');
    for (const rule of planOf(source).rules)
      if (rule.relevance && !isExcepted(rule, around.except))
        around.mayBeOut = [...around.mayBeOut, [...around.path, ...rule.path]];
    addRules(source.rules, around);
  }

  function addRules(rules: Rule[], outer: Surroundings): void {
    for (const rule of rules) {
      if (isExcepted(rule, outer.except)) continue;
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
        switch (step.kind) {
          case 'guard':
            return void (guardedTo = Math.max(guardedTo, endOf(step, rule)));
          case 'clean':
            return add({ ...around, conditional: false, ruleSets: ['*'] }, step.code);
          case 'each':
            return addRules([step.element], { ...around, path: [...path, ANY_KEY] });
          case 'block':
            return addRules([...step.rules, ...step.otherwise], { ...around, conditional: true });
          case 'child':
            return addValidator(step, { ...around, except: [...around.except, ...(step.except ?? [])] });
          case 'check': {
            const [a, b, c] = step.args.map((arg) => (typeof arg === 'function' ? undefined : arg));
            return add(around, step.errorCode ?? step.code, step.check.params?.(undefined, a, b, c));
          }
          case 'task':
          case 'unique':
            return add(around, step.errorCode ?? step.code);
          default:
            step.kind satisfies 'transform';
        }
      });
      addRules(rule.dependents ?? [], { ...outer, ruleSets, conditional: true });
    }
  }

  addValidator(
    { source: root },
    {
      path: [],
      ruleSets: ['default'],
      conditional: false,
      variant: undefined,
      except: [],
      open: [],
      mayBeOut: [],
    },
  );
  return list;
}
