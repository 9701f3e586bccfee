// What users see of the builders. The classes behind these types work on the untyped rule model.
import type { Callback, CustomContext, FromParent, RuleContext } from '../model/context.js';
import type { CascadeMode, Severity, Tag } from '../model/rule.js';
import type { TypedPath, ValueAt } from '../paths/typed-path.js';
import type { LibraryDate } from '../values/value-object.js';
import type {
  BooleanMethods,
  Comparable,
  CountChecks,
  DateCleaning,
  DateLike,
  DayCleaning,
  GeneralChecks,
  ListCleaning,
  NumberChecks,
  NumberCleaning,
  Numeric,
  Operand,
  OrderChecks,
  PickerDateCleaning,
  TextChecks,
} from './check-methods.js';
import type { Child, ValidatorFor, WrongType } from './child.js';
import type { AfterStop, Present } from './narrowing-types.js';
import type { ClassOf, PolymorphicValidator, WithTag } from './polymorphic.js';

/** Options of an async check or condition. */
export interface AsyncOptions {
  /**
   * A form asks again only when a value that the callback read has changed. Set this to false if the answer also
   * depends on something else, such as the time.
   */
  remember?: boolean;
}

/** The elements of an array, set or file list, or the values of a map or record. */
type ItemOf<V> = V extends string | DateLike | Numeric
  ? never
  : V extends ReadonlyMap<unknown, infer Item>
    ? Item
    : V extends Iterable<infer Item>
      ? Item
      : V extends object
        ? V[keyof V]
        : never;

type Fits<V, Wanted> = [NonNullable<V>] extends [Wanted] ? unknown : never;

/** Adds nothing where a fragment takes what it is given, and else a member that names the cause. */
type Takes<Given, Wanted> = unknown extends Wanted
  ? unknown
  : [Given] extends [Wanted]
    ? unknown
    : { 'the fragment is written for this type:': Wanted };

/** Whether a fragment can take a chain on a `V` in a `T`. A generic one is read with its constraints. */
type FragmentFits<Fragment, T, V, Context> = Fragment extends (rule: infer Rule) => unknown
  ? Rule extends ChainMethods<infer Parent, infer Value, infer Needed>
    ? Takes<NonNullable<V>, Value> & Takes<T, Parent> & Takes<Context, Needed>
    : never
  : never;

/** As a method's `this`, the sentence is the compile error. */
type MayBeMissing<V> = undefined extends V
  ? unknown
  : 'relevantWhen leaves the field out, so make it optional in its type. To skip only its checks, use when';

/** The chain methods whose callbacks get the value. */
export interface CallbackMethods<T, V, Context> {
  /** Fails when the test says no. It is also called with null and undefined. */
  must(test: Callback<boolean, V, T, Context>): this;
  /** Fails when the test resolves to false. Pass `ctx.signal` on to the request. */
  mustAsync(test: Callback<PromiseLike<boolean>, V, T, Context>, options?: AsyncOptions): this;
  /** Reports any number of failures with `ctx.addFailure`, on this field or on others. */
  custom(check: (value: V, ctx: CustomContext<Context, T>) => void): this;
  /** As `custom`, for a check that has to wait. */
  customAsync(
    check: (value: V, ctx: CustomContext<Context, T>) => PromiseLike<unknown>,
    options?: AsyncOptions,
  ): this;
  /** Gives later checks another value. The validated object is not changed. */
  transform<Result>(convert: Callback<Result, V, T, Context>): RuleChain<T, Result, Context>;
  /** The last check's message: a template such as `'{PropertyName} is taken.'`, or a callback for finished text. */
  withMessage(message: string | Callback<string, V, T, Context>): this;
  /** The last check's severity. A warning or an info leaves the result valid. */
  withSeverity(severity: Severity | Callback<Severity, V, T, Context>): this;
  /** Attaches data to the last check's failures, as `customState`. */
  withState(state: Callback<unknown, V, T, Context> | object | string | number | boolean): this;
}

/** The chain methods that fit every type. `_Hint` shows in the error for a fragment called with another type's chain. */
export interface ChainMethods<out T, in out V, in out Context, out _Hint = 'pass a fragment to .use()'>
  extends GeneralChecks<T, V, Context>, CallbackMethods<T, V, Context> {
  /** Applies a reusable piece of chain, or a check made with `defineCheck`. */
  use(fragment: (rule: RuleChain<T, V, Context>) => unknown): this;
  /** Applies a piece of chain that fits any parent, written `(rule: RuleChain<unknown, string>) => …`. */
  use<Value>(fragment: ((rule: RuleChain<unknown, Value>) => unknown) & Fits<V, Value>): this;
  /** Applies a generic piece of chain, `<T>(rule: RuleChain<T, string>) => …`, also to an optional field. */
  use<Fragment>(fragment: Fragment & FragmentFits<Fragment, T, V, Context>): this;
  /**
   * Says when the field exists at all. While the condition is false, the field and all under it is not cleaned, checked
   * or required, is missing for every other rule, and is left out of the output. A form keeps what was entered.
   *
   * The condition is synchronous and sees cleaned values. The field must be optional in its type.
   *
   * @example v.ruleFor((x) => x.police).relevantWhen((x) => x.called).setValidator(police)
   */
  relevantWhen(this: MayBeMissing<V>, condition: FromParent<unknown, T, Context>): this;
  /** Skips the whole chain while the value is blank, so later callbacks get no null. */
  optional(): Present<T, NonNullable<V>, Context> & this;
  /**
   * Cleans the field with a function of your own, which is not called with null or undefined. It must not change its
   * argument, and must give a clean value back as it is.
   */
  clean(convert: (value: NonNullable<V>) => V): this;
  /**
   * Cleans the field: a blank becomes this value, in place of what the chain's conversion would give. It must fit the
   * field's type, but any `boolean` may become `undefined`, so that `notEmpty` can ask for an answer.
   *
   * @example v.ruleFor((x) => x.excess).asNumber().blankAs(null)
   */
  blankAs(value: V | (boolean extends V ? undefined : never)): this;

  /** Checks the value with another validator, a Standard Schema or a factory. Null is skipped. */
  setValidator(validator: Child<WrongType, NonNullable<V>, T, Context>): this;
  /** Shorthand for `setValidator` with a new `polymorphic` validator. */
  setInheritanceValidator(
    define: (variants: PolymorphicValidator<NonNullable<V>, Context, T>) => unknown,
  ): this;
  /** Shorthand for `setValidator` with a new inline validator. */
  childRules(define: (v: RuleBuilder<NonNullable<V>, Context>) => unknown): this;
  /** The rules defined inside run only if this chain found no error. */
  dependentRules(define: () => unknown): this;

  /** The last check's error code. A catalogue's message under a code of your own replaces the `withMessage` text. */
  withErrorCode(code: string): this;
  /** What this chain's messages call the field. The path stays as it is. */
  withName(name: string | FromParent<string, T, Context>): this;
  /** Reports this chain's failures at another path from the parent. */
  overridePropertyName(path: string | ((parent: T) => unknown)): this;
  /** With `'stop'`, the chain ends at its first error. */
  cascade(mode: 'stop'): AfterStop<T, V, Context> & this;
  /** Whether the chain goes on after an error. */
  cascade(mode: CascadeMode): this;

  /** Runs the chain so far, or with `'current'` only its last check, when the condition holds. */
  when(condition: FromParent<unknown, T, Context>, applyTo?: 'all' | 'current'): this;
  /** The opposite of `when`. */
  unless(condition: FromParent<unknown, T, Context>, applyTo?: 'all' | 'current'): this;
  /** As `when`, for a condition that has to wait. */
  whenAsync(
    condition: FromParent<PromiseLike<unknown>, T, Context>,
    applyTo?: 'all' | 'current',
    options?: AsyncOptions,
  ): this;
  /** The opposite of `whenAsync`. */
  unlessAsync(
    condition: FromParent<PromiseLike<unknown>, T, Context>,
    applyTo?: 'all' | 'current',
    options?: AsyncOptions,
  ): this;
}

/** The chain methods of a collection. */
interface ListMethods<T, Item, Context> extends CountChecks<T, Context> {
  /** Adds a chain for each element. */
  forEach(define: (item: ItemChain<T, Item, Context>) => unknown): this;
  /** Fails on each element that repeats an earlier one. */
  unique(): this;
  /**
   * Fails on each element whose field repeats an earlier one's, at that field. Blanks are not compared.
   *
   * @example unique((row) => row.name, (name) => name.trim().toLowerCase())
   */
  unique<Field>(
    select: (item: NonNullable<Item>) => Field,
    normalize?: (value: NonNullable<Field>) => unknown,
  ): this;
}

/** The filters of a chain over elements. Each covers the checks after it, and elements keep their indexes. */
interface ItemFilters<T, Item, Context> {
  /** Checks only the elements that the type guard accepts, and narrows to them. */
  where<Narrowed extends Item>(
    guard: (item: Item, parent: T, ctx: RuleContext<Context>) => item is Narrowed,
  ): ItemChain<T, Narrowed, Context>;
  /** Checks only the elements that pass the test. */
  where(test: Callback<unknown, Item, T, Context>): this;
  /** Checks only the instances of a class and its subclasses. */
  ofType<Derived extends Item>(type: ClassOf<Derived>): ItemChain<T, Derived, Context>;
  /** Checks only the elements with this tag. */
  ofType<K extends keyof NonNullable<Item> & string, const Value extends NonNullable<Item>[K] & Tag>(
    key: K,
    tag: Value,
  ): ItemChain<T, WithTag<NonNullable<Item>, K, Value>, Context>;
}

/** `Methods` if every present `V` is a `Wanted`. */
type Offer<V, Wanted, Methods> = [NonNullable<V>] extends [Wanted] ? Methods : unknown;

/** `Methods` if a `V` can be a `Wanted`. */
type OfferIfAny<V, Wanted, Methods> = unknown extends V
  ? Methods
  : [Extract<V, Wanted>] extends [never]
    ? unknown
    : Methods;

/** A chain of checks on a `V` in a `T`. It offers only the checks that fit `V`. */
export type RuleChain<T, V, Context = unknown> = ChainMethods<T, V, Context> &
  Offer<V, string, TextChecks<T, Context>> &
  Offer<V, string | Numeric, NumberChecks> &
  Offer<V, string | Numeric | DateLike, OrderChecks<Operand<Comparable<V>, T, Context>>> &
  OfferIfAny<V, boolean, BooleanMethods> &
  OfferIfAny<V, number, NumberCleaning> &
  OfferIfAny<V, Date, DateCleaning> &
  OfferIfAny<V, string, DayCleaning> &
  OfferIfAny<V, readonly unknown[], ListCleaning> &
  ([NonNullable<V>] extends [string | DateLike | Numeric]
    ? Offer<V, LibraryDate, PickerDateCleaning>
    : Offer<V, object, ListMethods<T, ItemOf<V>, Context>>);

/** A chain of checks on each element of a collection. */
export type ItemChain<T, Item, Context = unknown> = RuleChain<T, Item, Context> &
  ItemFilters<T, Item, Context>;

/** What a block `when` returns. */
export interface Otherwise {
  /** The rules defined inside run when the condition does not hold. */
  otherwise(define: () => unknown): void;
}

/** What `include` can choose. */
export interface IncludeOptions {
  /** Leaves out the included rules on these properties, so that they can be replaced. */
  except?: readonly string[];
}

// Working out the variance of these interfaces would be most of the type checker's work for a validator.
/** The methods that define rules: `this` in an `AbstractValidator`, and `v` in `validator(v => …)`. */
export interface RuleMethods<in out T, in out Context> {
  /** Starts a chain on a property, `x => x.address.zip`, or on the whole object, `x => x`. */
  ruleFor<V>(select: (parent: T) => V): RuleChain<T, V, Context>;
  /** Starts a chain on the property at a dotted path. */
  ruleFor<P extends string>(path: TypedPath<T, P>): RuleChain<T, ValueAt<T, P>, Context>;
  /** Starts a chain on each element of an array, set, map or record. */
  ruleForEach<V extends object | null | undefined>(
    select: (parent: T) => V,
  ): ItemChain<T, ItemOf<V>, Context>;
  /** Starts a chain on each element of the collection at a dotted path. */
  ruleForEach<P extends string>(path: TypedPath<T, P>): ItemChain<T, ItemOf<ValueAt<T, P>>, Context>;
  /** Runs another validator's rules on the same object. */
  include(
    validator: ValidatorFor<T, Context> | Callback<ValidatorFor<T, Context>, T, T, Context>,
    options?: IncludeOptions,
  ): void;
  /** The rules defined inside run only when one of these sets is asked for. */
  ruleSet(names: string | readonly string[], define: () => unknown): void;
  /** The rules defined inside run when the condition holds. */
  when(condition: FromParent<unknown, T, Context>, define: () => unknown): Otherwise;
  /** The opposite of `when`. */
  unless(condition: FromParent<unknown, T, Context>, define: () => unknown): Otherwise;
  /** As `when`, for a condition that has to wait. */
  whenAsync(
    condition: FromParent<PromiseLike<unknown>, T, Context>,
    define: () => unknown,
    options?: AsyncOptions,
  ): Otherwise;
  /** The opposite of `whenAsync`. */
  unlessAsync(
    condition: FromParent<PromiseLike<unknown>, T, Context>,
    define: () => unknown,
    options?: AsyncOptions,
  ): Otherwise;
  /** With `'stop'`, each chain ends at its first error. */
  ruleLevelCascadeMode?: CascadeMode;
  /** With `'stop'`, the validator ends at its first rule with an error. */
  classLevelCascadeMode?: CascadeMode;
}

/** The `v` of `validator(v => …)`. */
export interface RuleBuilder<in out T, in out Context = unknown> extends RuleMethods<T, Context> {
  /** Assign a function to run before the rules, also for a null root. Return false from it to skip them. */
  preValidate?: (value: T | null | undefined, ctx: CustomContext<Context>) => boolean | void;
}
