import { formatPath, isWithin, type Key } from '../paths/path.js';
import { isPlainKey } from '../values/read.js';
import type { Check } from './check.js';
import type { Cleaner } from './cleaner.js';
import type { Callback, CustomContext, FromParent } from './context.js';
import type { TextReader } from './text-reader.js';

/** Only an error makes a result invalid. */
export type Severity = 'error' | 'warning' | 'info';

/** Whether to go on after an error. */
export type CascadeMode = 'continue' | 'stop';

/** What a discriminant may hold. */
export type Tag = string | number | boolean;

/** A user's callback that the run may have to wait for. */
export interface Task<Result = unknown> {
  call: Callback<Result | PromiseLike<Result>>;
  /** Declared async, so a synchronous run throws without calling it. */
  async?: boolean;
  /** Whether a form may reuse the answer while everything that the callback read is unchanged. */
  remember?: boolean;
}

/** How much of a rule's value the `properties` option asks for: none of it, a part, or all. */
export type Reach = 0 | 1 | 2;

/** How a step words its failures. */
export interface Reporting {
  code: string;
  /** The catalogue key, where it is not the code. */
  messageKey?: string | undefined;
  errorCode?: string | undefined;
  message?: string | Callback<string> | undefined;
  severity?: Severity | Callback<Severity> | undefined;
  state?: unknown;
}

/** Something wrong at or near a rule's value. */
export interface Finding {
  /** From the rule's value, or from its parent if `fromParent` is set. */
  path?: readonly Key[];
  fromParent?: boolean;
  /** Reported as `invalidType`, whatever the step would say. */
  isMistyped?: boolean;
  /** Finished text, not a template. */
  message?: string;
}

export interface CheckStep extends Reporting {
  kind: 'check';
  check: Check;
  args: unknown[];
  /** The same, one by one, which is quicker to read. */
  a: unknown;
  b: unknown;
  c: unknown;
  /** Whether any argument is a callback. */
  dynamic: boolean;
  /** The field that the first argument reads, if it is a plain member chain. */
  boundPath: readonly Key[] | undefined;
  /** Its last message, if that owes nothing to the value, with what it does depend on. */
  worded: { locale: object; namedBy: unknown; key: unknown; text: string } | undefined;
}

/** `must`, `custom`, their async forms and foreign schemas. */
export interface TaskStep extends Reporting, Task<readonly Finding[] | undefined> {
  kind: 'task';
  /** The least reach at which it could report something that was asked for. */
  reach: Reach;
}

export interface UniqueStep extends Reporting {
  kind: 'unique';
  path: readonly Key[];
  normalize?: ((value: unknown) => unknown) | undefined;
}

/** Skips the steps after it, through `until` or to the end, when its answer is no. */
export interface GuardStep extends Task {
  kind: 'guard';
  until?: Step | undefined;
  /** `optional` tests for a blank; `where` and `ofType` filter by value. A condition sees only the parent. */
  role?: 'optional' | 'where' | 'ofType';
}

interface TransformStep {
  kind: 'transform';
  call: Callback;
}

/** What a converting step makes of what was entered. */
export type Conversion = 'number' | 'date' | 'day' | 'boolean' | 'list';

/** Runs before any rule does, in a pass of its own. The walk only passes by. */
export interface CleanStep extends Reporting {
  kind: 'clean';
  clean: Cleaner;
  conversion?: Conversion | undefined;
  reader?: TextReader<unknown> | undefined;
}

/** A validator, or a factory that picks one. */
export type Source = Definition | Task<Definition | undefined>;

export interface ChildStep {
  kind: 'child';
  source: Source;
  /** Paths whose rules `include` leaves out. */
  except?: readonly Key[][] | undefined;
}

export interface EachStep {
  kind: 'each';
  element: Rule;
}

/** A block `when`, with its `otherwise`. */
export interface BlockStep {
  kind: 'block';
  condition: Task;
  rules: Rule[];
  otherwise: Rule[];
  /** The class-level cascade does not reach into dependent rules. */
  dependent: boolean;
}

export type Step =
  | CheckStep
  | TaskStep
  | UniqueStep
  | GuardStep
  | TransformStep
  | CleanStep
  | ChildStep
  | EachStep
  | BlockStep;

/** One chain: what it reads from its parent, and the steps that the value goes through. */
export interface Rule {
  read: readonly Key[];
  /** The same, if it is one property that can be read with no precaution. */
  key: Key | undefined;
  /** Where failures are reported: `read`, unless it was overridden. */
  path: readonly Key[];
  /** `path` as text, at the start of a property name and further on in one: `a[0].b` and `.a[0].b`. */
  firstText: string;
  laterText: string;
  steps: Step[];
  name: string | FromParent<string> | undefined;
  /** Undefined takes the validator's mode, and `'app'` the app-wide one. */
  cascade: CascadeMode | 'app' | undefined;
  /** In lower case. */
  sets: readonly string[] | undefined;
  dependents: Rule[] | undefined;
  /** Whether its field exists at all. Cleaning asks, whatever conditions and rule sets say. */
  relevance: Task<boolean> | undefined;
  /** Its checks, if they are all fixed checks and it has no dependents: trying those needs no cursor. */
  fixedChecks: readonly CheckStep[] | undefined;
  /** Set by `compile` on a list's elements. True means that running the rule would find and call nothing. */
  passes: ((element: unknown, levelsLeft: number) => boolean) | undefined;
}

/** The validator that a definition belongs to. It is read on each run, as a subclass may set these at any point. */
export interface Owner {
  ruleLevelCascadeMode?: CascadeMode | undefined;
  classLevelCascadeMode?: CascadeMode | undefined;
  preValidate?(value: unknown, ctx: CustomContext): boolean | void;
  /** The code of what `preValidate` reports, where it is not `'preValidate'`. */
  '~code'?: string;
}

/** A schema that runs before a validator's rules. Where it has no output, its methods give undefined. */
export interface Shape {
  /** For a run, which keeps the issues for the walk to report. The model knows nothing of cursors. */
  parse(value: unknown, cursor: never): { value: unknown } | undefined;
  /** For a question about a field, which cannot wait. */
  tryNow(value: unknown, cursor: never): { value: unknown } | undefined;
  /** Whether it cannot do without the member at a path. */
  needs(path: readonly Key[], value: unknown): boolean;
}

/** What cleaning has to do in a validator. */
export interface CleaningPlan {
  /** The revision that it holds for. */
  revision: number;
  /** Whether it, or a validator that it is sure to lead to, has a cleaning step, a shape or `relevantWhen`. */
  cleans: boolean;
  /** Whether it cleans, or leads to a factory. There is no knowing what that will pick. */
  mayClean: boolean;
  /** Whether it is sure to lead to `relevantWhen`. */
  hasRelevance: boolean;
  /** Whether a type guard or a factory has a say in which of its variants apply. */
  callsApp: boolean;
  /** Whether several of its steps lead on to a child. */
  forks: boolean;
  /** Its rules that may clean, whatever block they are in. */
  rules: Rule[];
  /** Whether cleaning rule by rule, as they were declared, comes to the same as the pass, here and below. */
  isDirect: boolean;
}

/** What every definition has. */
interface Common {
  /** The `FORMAT` of the copy of this package that made it. */
  format: number;
  /** Whether anything has been worked out from it, so that a change must be heard of. */
  watched?: boolean;
  plan?: CleaningPlan | undefined;
}

export interface RulesDefinition extends Common {
  kind: 'rules';
  owner: Owner;
  rules: Rule[];
  readsProperties: boolean;
  /** Set by `shaped`. */
  shape?: Shape | undefined;
  /** Set by `compile`. Leaves out the rules that would find and call nothing, and gives undefined for none. */
  rulesFor?: ((value: unknown, levelsLeft: number) => Rule[] | undefined) | undefined;
}

export interface Variant {
  source: Source;
  name?: Tag | undefined;
}

/** A validator to enter, with what its cursor should record. */
export interface Entry extends Variant, Pick<ChildStep, 'except'> {
  /** Those of its rules that are left to run, if it has been looked at already. */
  rules?: Rule[];
}

export interface VariantsDefinition extends Common {
  kind: 'variants';
  base: Variant[];
  /** Each discriminant, with its variants by tag as text. */
  tags: { key: string; variants: Map<string, Variant[]> }[];
  /** By prototype. */
  classes: Map<unknown, Variant[]>;
  guards: { test: (value: unknown) => unknown; variant: Variant }[];
  otherwise?: Variant | 'ignore';
}

export type Definition = RulesDefinition | VariantsDefinition;

/** Any validator, whatever its types. */
export interface AnyValidator {
  readonly '~definition': Definition;
}

/** Every variant, in the order in which matches run. */
export function variantsOf({ base, classes, tags, guards, otherwise }: VariantsDefinition): Variant[] {
  const tagged = tags.flatMap(({ variants }) => [...variants.values()]);
  const all = [base, ...classes.values(), ...tagged, guards.map((guard) => guard.variant), otherwise];
  return all.flat().filter((variant) => typeof variant === 'object');
}

/** A variant with what it takes over from the entry that led to it. */
export function variantUnder({ name, except }: Entry, variant: Variant): Entry {
  return name === undefined && except === undefined
    ? variant
    : { source: variant.source, name: variant.name ?? name, except };
}

/** Whether a guard goes by the value. Only such a one limits cleaning. */
export function isFilter({ role }: GuardStep): boolean {
  return role === 'where' || role === 'ofType';
}

/** Whether `include` leaves a rule out. */
export function isExcepted({ read }: Rule, except: ChildStep['except']): boolean {
  return !!except?.some((path) => isWithin(path, read));
}

/** The position of the first step after those that a guard covers. */
export function endOf({ until }: GuardStep, { steps }: Rule): number {
  return until ? steps.indexOf(until) + 1 : steps.length;
}

/**
 * Whether a step is a built-in check that needs nothing but its value and the parent. So its arguments are given
 * outright, or it has one bound that only names a sibling, as `x => x.password` does.
 */
export function isFixedCheck(step: Step): step is CheckStep {
  if (step.kind !== 'check' || step.check.message !== undefined) return false;
  return !step.dynamic || (step.boundPath?.length === 1 && (step.args[0] as FromParent).length === 1);
}

/** Whether a step is the check that `optional` brings along, which no one wrote and no modifier means. */
export function isImplied(step: Step): boolean {
  return step.kind === 'check' && step.code === 'optional' && isFixedCheck(step);
}

/** The fields of a rule that reports at a path. */
export function reportingAt(path: readonly Key[]): Pick<Rule, 'path' | 'firstText' | 'laterText'> {
  return { path, firstText: formatPath(path), laterText: formatPath(path, false) };
}

/** A rule with no modifiers. Every rule has every field, which keeps the run's property reads fast. */
export function createRule(path: readonly Key[], steps: Step[] = []): Rule {
  return {
    read: path,
    key: path.length === 1 && isPlainKey(path[0]!) ? path[0] : undefined,
    ...reportingAt(path),
    steps,
    name: undefined,
    cascade: undefined,
    sets: undefined,
    dependents: undefined,
    relevance: undefined,
    fixedChecks: undefined,
    passes: undefined,
  };
}
