import type { CustomContext, FromParent } from '../model/context.js';
import { announceChange, FORMAT } from '../model/shared.js';
import {
  createRule,
  type Owner,
  type Rule,
  type RulesDefinition,
  type Step,
  type Task,
} from '../model/rule.js';
import { parsePath } from '../paths/path.js';
import { selectorPath, type Selector } from '../paths/selector-path.js';
import { parseSets } from '../runtime/selection.js';
import type { AsyncOptions, IncludeOptions, Otherwise, RuleBuilder, RuleMethods } from './builder-types.js';
import { Chain, type ChainHost } from './chain.js';
import { sourceOf } from './child.js';
import { asyncTask, blockRule, conditionTask } from './condition.js';
import { Validator } from './validator.js';

/** Where the rules that are being defined go. */
interface Target {
  rules: Rule[];
  sets?: readonly string[] | undefined;
  dependent?: boolean;
}

/** Writes a validator's calls into its definition. `RuleMethods` is its typed face, and documents each method. */
class RuleWriter extends Validator<unknown> {
  readonly #host: ChainHost & { definition: RulesDefinition };
  #target: Target;

  constructor() {
    const definition: RulesDefinition = {
      kind: 'rules',
      format: FORMAT,
      owner: {},
      rules: [],
      readsProperties: false,
    };
    super(definition);
    definition.owner = this as Owner;
    this.#target = { rules: definition.rules };
    this.#host = {
      definition,
      inline: validator as ChainHost['inline'],
      collectDependents: (define) => this.#within({ rules: [], dependent: true }, define),
    };
  }

  #within(target: Partial<Target>, define: () => unknown): Rule[] {
    const outer = this.#target;
    const inner = (this.#target = { ...outer, ...target });
    try {
      define();
    } finally {
      this.#target = outer;
    }
    return inner.rules;
  }

  #add(selector: Selector, steps?: Step[]): Rule {
    const rule = createRule(selectorPath(selector), steps);
    const { definition } = this.#host;
    rule.sets = this.#target.sets;
    this.#target.rules.push(rule);
    // Text has a length too.
    definition.readsProperties ||= (rule.read[0] ?? 'length') !== 'length';
    announceChange(definition);
    return rule;
  }

  #when(condition: Task, define: () => unknown): Otherwise {
    const target = this.#target;
    const rules: Rule[] = [];
    target.rules.push(blockRule(condition, this.#within({ rules: [] }, define), rules, !!target.dependent));
    return { otherwise: (defineOthers) => void this.#within({ ...target, rules }, defineOthers) };
  }

  ruleFor(selector: Selector): Chain {
    return new Chain(this.#host, this.#add(selector));
  }

  ruleForEach(selector: Selector): Chain {
    const element = createRule([]);
    return new Chain(this.#host, element, this.#add(selector, [{ kind: 'each', element }]));
  }

  include(other: unknown, options?: IncludeOptions): void {
    this.#add('', [{ kind: 'child', source: sourceOf(other), except: options?.except?.map(parsePath) }]);
  }

  ruleSet(names: string | readonly string[], define: () => unknown): void {
    this.#within({ sets: parseSets(names) }, define);
  }

  when(condition: FromParent, define: () => unknown): Otherwise {
    return this.#when(conditionTask(condition, true), define);
  }

  unless(condition: FromParent, define: () => unknown): Otherwise {
    return this.#when(conditionTask(condition, false), define);
  }

  whenAsync(condition: FromParent, define: () => unknown, options?: AsyncOptions): Otherwise {
    return this.#when(conditionTask(condition, true, asyncTask(options)), define);
  }

  unlessAsync(condition: FromParent, define: () => unknown, options?: AsyncOptions): Otherwise {
    return this.#when(conditionTask(condition, false, asyncTask(options)), define);
  }
}

interface TypedRuleWriter<T, Context> extends Validator<T, Context>, RuleMethods<T, Context> {}

const TypedRuleWriter = RuleWriter as unknown as new <T, Context>() => TypedRuleWriter<T, Context>;

/**
 * The class to extend for a validator of `T`. Define the rules in the constructor.
 *
 * @example
 * class PersonValidator extends AbstractValidator<Person> {
 *   constructor() {
 *     super();
 *     this.ruleFor((x) => x.firstName).notEmpty().maximumLength(50);
 *   }
 * }
 */
export abstract class AbstractValidator<T, Context = unknown> extends TypedRuleWriter<T, Context> {
  /** Override it to run before the rules, also for a null root. Return false to skip them. */
  protected preValidate?(value: T | null | undefined, ctx: CustomContext<Context>): boolean | void;
}

/**
 * Defines a validator of `T` inline. `v` has the methods that `this` has in an `AbstractValidator`.
 *
 * @example const person = validator<Person>((v) => v.ruleFor((x) => x.firstName).notEmpty());
 */
export function validator<T, Context = unknown>(
  define: (v: RuleBuilder<T, Context>) => unknown,
): Validator<T, Context> {
  const writer = new TypedRuleWriter<T, Context>();
  define(writer);
  return writer;
}
