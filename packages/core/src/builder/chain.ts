import { builtInChecks } from '../checks/built-in.js';
import { notBroken } from '../checks/presence.js';
import {
  asBoolean,
  asDate,
  asDay,
  asList,
  asNumber,
  blankAs,
  leaveBlanks,
  trim,
} from '../passes/clean/cleaners.js';
import type { Check } from '../model/check.js';
import type { Cleaner } from '../model/cleaner.js';
import type { Callback, CustomContext, FromParent } from '../model/context.js';
import { announceChange } from '../model/shared.js';
import { createRule, isFixedCheck, isImplied, reportingAt } from '../model/rule.js';
import type {
  CascadeMode,
  CheckStep,
  CleanStep,
  Definition,
  Finding,
  GuardStep,
  Reporting,
  Rule,
  Step,
  Task,
} from '../model/rule.js';
import { isPromise, mapAnswer, withAddFailure } from '../model/tasks.js';
import type { TextReader } from '../model/text-reader.js';
import { memberChain, selectorPath, type Selector } from '../paths/selector-path.js';
import { tagKey } from '../runtime/variants.js';
import { isBlank } from '../values/blank.js';
import { isObject } from '../values/read.js';
import type { AsyncOptions } from './builder-types.js';
import { sourceOf } from './child.js';
import { asyncTask, blockRule, conditionTask, type Timing } from './condition.js';
import { polymorphic, type ClassOf } from './polymorphic.js';

/** What a chain needs from the validator that it belongs to. */
export interface ChainHost {
  definition: Definition;
  /** Collects the rules that `define` adds to the validator. */
  collectDependents(define: () => unknown): Rule[];
  /** Makes an inline validator. */
  inline(define: (v: never) => unknown): unknown;
}

type ApplyTo = 'all' | 'current';
type CustomCheck = (value: unknown, ctx: CustomContext) => unknown;

/** With these from the start, all checks have one shape, which keeps the run's property reads fast. */
const UNMODIFIED = {
  errorCode: undefined,
  message: undefined,
  severity: undefined,
  state: undefined,
  worded: undefined,
};

const isTransform = ({ kind }: Step): boolean => kind === 'transform';

/** Whether a step tidies a value. One that converts it can fail on what a person types, as a check can. */
const isTidying = (step: Step): boolean =>
  step.kind === 'clean' && (!step.conversion || step.conversion === 'list');

const ON_THE_VALUE: Finding[] = [{}];
const findingsFor = (passed: unknown): Finding[] | undefined => (passed ? undefined : ON_THE_VALUE);

/** Writes a chain's calls into a rule. `RuleChain` is its typed face, and documents each method. */
export class Chain {
  readonly #host: ChainHost;
  /** Takes the steps. In `ruleForEach`, this is the elements' rule. */
  readonly #rule: Rule;
  /** Takes the name, the path and the dependents. In `ruleForEach`, this is the list's rule. */
  readonly #outer: Rule;

  constructor(host: ChainHost, rule: Rule, outer = rule) {
    this.#host = host;
    this.#rule = rule;
    this.#outer = outer;
  }

  static {
    for (const [code, check] of Object.entries<Check>(builtInChecks)) {
      (this.prototype as unknown as Record<string, unknown>)[code] = function (
        this: Chain,
        ...args: unknown[]
      ) {
        return this.addCheck(code, check, args);
      };
    }
  }

  #add(step: Step, at = Infinity): this {
    const { steps } = this.#rule;
    steps.splice(at, 0, step);
    const checks = steps.filter(({ kind }) => kind !== 'clean');
    const isFixed = !this.#rule.dependents && checks.every(isFixedCheck);
    return this.#set(this.#rule, { fixedChecks: isFixed ? checks : undefined });
  }

  #set<Target extends object>(target: Target, fields: Partial<Target>): this {
    Object.assign(target, fields);
    announceChange(this.#host.definition);
    return this;
  }

  #last(method: string): Step {
    const steps = this.#rule.steps.filter(
      (one) => one.kind !== 'guard' && !isTransform(one) && !isImplied(one),
    );
    const step = steps.findLast((one) => !isTidying(one)) ?? steps.at(-1);
    if (!step) throw new TypeError(`${method}() must follow a check.`);
    return step;
  }

  #modify(method: string, fields: Partial<Reporting>): this {
    return this.#set(this.#last(method) as CheckStep, { ...fields, worded: undefined });
  }

  #clean(code: string, clean: Cleaner, converting?: Pick<CleanStep, 'conversion' | 'reader'>): this {
    const { steps } = this.#rule;
    if (steps.some(isTransform)) throw new TypeError(`${code}() must come before transform().`);
    const step: CleanStep = { kind: 'clean', code, clean, ...converting };
    for (const earlier of steps) {
      if (earlier.kind !== 'clean') continue;
      if (code === 'blankAs') leaveBlanks(earlier, true);
      if (earlier.code === 'blankAs') leaveBlanks(step, false);
    }
    return this.#add(step);
  }

  #must(code: string, test: Callback, timing?: Timing): this {
    const call: Callback<never> = (value, parent, ctx) =>
      mapAnswer(test(value, parent, ctx), findingsFor) as never;
    return this.#add({ kind: 'task', code, reach: 2, call, ...timing });
  }

  #custom(code: string, check: CustomCheck, timing?: Timing): this {
    const call: Callback<Finding[] | PromiseLike<Finding[]>> = (value, parent, ctx) => {
      const findings: Finding[] = [];
      return mapAnswer(check(value, withAddFailure(ctx, parent, findings)), () => findings);
    };
    return this.#add({ kind: 'task', code, reach: 0, call, ...timing });
  }

  #when(condition: Task, applyTo?: ApplyTo): this {
    const { dependents } = this.#outer;
    const { steps } = this.#rule;
    if (applyTo === 'current') {
      const until = this.#last('when');
      return this.#add({ kind: 'guard', ...condition, until }, steps.indexOf(until));
    }
    if (dependents) this.#outer.dependents = [blockRule(condition, dependents, [], true)];
    return this.#add({ kind: 'guard', ...condition, until: this.#last('when') }, 0);
  }

  addCheck(code: string, check: Check, given: unknown[], at?: number): this {
    const args = check.prepare ? check.prepare(...given) : given;
    if (!args) throw new RangeError(`${code}(${given.join(', ')}) is not a valid rule.`);
    const dynamic = args.some((arg) => typeof arg === 'function');
    const [a, b, c] = args;
    const boundPath = check.namesBound && dynamic ? memberChain(a as FromParent) : undefined;
    return this.#add({ kind: 'check', code, check, args, a, b, c, dynamic, boundPath, ...UNMODIFIED }, at);
  }

  trim(): this {
    return this.#clean('trim', trim);
  }

  asNumber(reader?: TextReader<number>): this {
    return this.#clean('asNumber', asNumber(reader), { conversion: 'number', reader });
  }

  asDate(reader?: TextReader<Date>): this {
    return this.#clean('asDate', asDate(reader), { conversion: 'date', reader });
  }

  asDay(reader?: TextReader<Date>): this {
    return this.#clean('asDay', asDay(reader), { conversion: 'day', reader });
  }

  asBoolean(): this {
    return this.#clean('asBoolean', asBoolean, { conversion: 'boolean' });
  }

  asList(): this {
    return this.#clean('asList', asList, { conversion: 'list' });
  }

  blankAs(value: unknown): this {
    return this.#clean('blankAs', blankAs(value));
  }

  clean(convert: (value: unknown) => unknown): this {
    return this.#clean('clean', (value) => (value == null ? value : convert(value)));
  }

  must(test: Callback): this {
    return this.#must('must', test);
  }

  mustAsync(test: Callback, options?: AsyncOptions): this {
    return this.#must('mustAsync', test, asyncTask(options));
  }

  custom(check: CustomCheck): this {
    return this.#custom('custom', check);
  }

  customAsync(check: CustomCheck, options?: AsyncOptions): this {
    return this.#custom('customAsync', check, asyncTask(options));
  }

  unique(select: Selector = '', normalize?: (value: unknown) => unknown): this {
    return this.#add({ kind: 'unique', code: 'unique', path: selectorPath(select), normalize });
  }

  use(fragment: (rule: this) => unknown): this {
    fragment(this);
    return this;
  }

  optional(): this {
    const guard: GuardStep = { kind: 'guard', role: 'optional', call: (value) => !isBlank(value) };
    const { steps } = this.#rule;
    // It stands behind the conditions, which all come first, so that they cover it too.
    const first = steps.findIndex(({ kind }) => kind !== 'guard');
    this.addCheck('optional', notBroken, [], first < 0 ? undefined : first);
    // A blank must reach no transform, and a transform may make one.
    if (steps.some(isTransform)) this.#add(guard);
    return this.#add(guard, 0);
  }

  where(test: Callback): this {
    return this.#add({ kind: 'guard', role: 'where', call: test });
  }

  ofType(type: string | ClassOf<unknown>, tag?: unknown): this {
    const call = (item: unknown): boolean =>
      typeof type === 'string' ? isObject(item) && tagKey(item[type]) === tagKey(tag) : item instanceof type;
    return this.#add({ kind: 'guard', role: 'ofType', call });
  }

  transform(call: Callback): this {
    return this.#add({ kind: 'transform', call });
  }

  setValidator(validator: unknown): this {
    return this.#add({ kind: 'child', source: sourceOf(validator) });
  }

  setInheritanceValidator(define: (variants: unknown) => unknown): this {
    const variants = polymorphic();
    define(variants);
    return this.setValidator(variants);
  }

  childRules(define: (v: never) => unknown): this {
    return this.setValidator(this.#host.inline(define));
  }

  forEach(define: (item: Chain) => unknown): this {
    const element = createRule([]);
    // As in FluentValidation, where `ForEach` is a validator of its own.
    element.cascade = 'app';
    define(new Chain(this.#host, element));
    // They are rules of the parent, and so wait for the whole list, as those of `ruleForEach` do.
    if (element.dependents) this.#addDependents(element.dependents);
    element.dependents = undefined;
    return this.#add({ kind: 'each', element });
  }

  dependentRules(define: () => unknown): this {
    return this.#addDependents(this.#host.collectDependents(define));
  }

  #addDependents(rules: Rule[]): this {
    const dependents = [...(this.#outer.dependents ?? []), ...rules];
    return this.#set(this.#outer, { dependents, fixedChecks: undefined });
  }

  withMessage(message: Reporting['message'] & {}): this {
    return this.#modify('withMessage', { message });
  }

  withErrorCode(errorCode: string): this {
    return this.#modify('withErrorCode', { errorCode });
  }

  withSeverity(severity: Reporting['severity'] & {}): this {
    return this.#modify('withSeverity', { severity });
  }

  withState(state: unknown): this {
    return this.#modify('withState', { state });
  }

  withName(name: Rule['name']): this {
    return this.#set(this.#outer, { name });
  }

  overridePropertyName(path: Selector): this {
    return this.#set(this.#outer, reportingAt(selectorPath(path)));
  }

  cascade(cascade: CascadeMode): this {
    return this.#set(this.#rule, { cascade });
  }

  relevantWhen(condition: FromParent): this {
    const { read, relevance: earlier } = this.#outer;
    if (!read.length) throw new TypeError('relevantWhen() needs a rule for a member.');
    const call: Callback<boolean> = (value, parent, ctx) => {
      const answer = earlier?.call(value, parent, ctx) !== false && condition(parent, ctx);
      if (isPromise(answer)) throw new TypeError('relevantWhen cannot be async.');
      return !!answer;
    };
    return this.#set(this.#outer, { relevance: { call } });
  }

  when(condition: FromParent, applyTo?: ApplyTo): this {
    return this.#when(conditionTask(condition, true), applyTo);
  }

  unless(condition: FromParent, applyTo?: ApplyTo): this {
    return this.#when(conditionTask(condition, false), applyTo);
  }

  whenAsync(condition: FromParent, applyTo?: ApplyTo, options?: AsyncOptions): this {
    return this.#when(conditionTask(condition, true, asyncTask(options)), applyTo);
  }

  unlessAsync(condition: FromParent, applyTo?: ApplyTo, options?: AsyncOptions): this {
    return this.#when(conditionTask(condition, false, asyncTask(options)), applyTo);
  }
}
