// Most validators clean fields that have nothing to do with one another, or have only factories that pick nothing to
// clean. Those need no slots and no queues. This gives what `cleanEagerly` would, or else leaves the value to it.
import { isUnreadable } from '../../model/cleaner.js';
import { isExcepted, isFilter, variantUnder } from '../../model/rule.js';
import type { CleaningPlan, Definition, Entry, Rule, VariantsDefinition } from '../../model/rule.js';
import type { Key } from '../../paths/path.js';
import { askQuietly } from '../../runtime/ask.js';
import { elementCursor, validatorCursor, WHOLE, type Cursor } from '../../runtime/cursor.js';
import { settings } from '../../runtime/settings.js';
import { findVariants } from '../../runtime/variants.js';
import { isCollection } from '../../values/copy.js';
import { lengthOf, listOf } from '../../values/list.js';
import { isObject, Mistyped, read } from '../../values/read.js';
import { askRelevance, type RuleAt } from './eager-cleaning.js';
import { planOf } from './plan.js';
import type { Refusal } from './refusals.js';

/** It is made once, as making an error costs more than cleaning does. */
const GIVE_UP = /* @__PURE__ */ new Error();

/** An object literal, which a spread copies faithfully, with the member at a path replaced. */
function withMember(
  holder: unknown,
  isCopy: boolean,
  path: readonly Key[],
  at: number,
  value: unknown,
): unknown {
  if (!isCopy && !(isObject(holder) && Object.getPrototypeOf(holder) === Object.prototype)) throw GIVE_UP;
  const copy = (isCopy ? holder : { ...(holder as object) }) as Record<Key, unknown>;
  const key = path[at]!;
  copy[key] = at === path.length - 1 ? value : withMember(copy[key], false, path, at + 1, value);
  return copy;
}

/** A cursor is left out where it is not likely to be wanted, as making it costs as much as cleaning does. */
class DirectCleaning {
  readonly refusals: Refusal[] = [];
  /** The rules with `relevantWhen`, which is asked once all is clean. */
  readonly conditions: RuleAt[] = [];
  readonly #localeTag: string;
  readonly #needsCursors: boolean;
  /** The rule that could not read a value. */
  #refusedBy: Map<unknown, Rule> | undefined;
  /** Set where there is nothing to clean but what factories pick: the objects from which several steps have led on. */
  readonly #forks: Set<unknown> | undefined;
  #nesting = 0;

  constructor(localeTag: string, { cleans, hasRelevance }: CleaningPlan) {
    this.#localeTag = localeTag;
    this.#needsCursors = !cleans || hasRelevance;
    this.#forks = cleans ? undefined : new Set();
  }

  validator(entry: Entry, given: unknown, outer: Cursor | undefined, via: Rule): unknown {
    const { source } = entry;
    const definition = 'kind' in source ? source : askQuietly(source, given, outer!.parent, outer!, via);
    if (definition === undefined) return given;
    const { mayClean, cleans, rules, forks } = planOf(definition);
    if (mayClean === false) return given;
    if ((definition !== source && cleans) || !isObject(given) || ++this.#nesting > settings.maxDepth)
      throw GIVE_UP;
    let value: unknown = given;
    if (definition.kind === 'variants') value = this.#variants(definition, entry, given, outer, via);
    else {
      // Both branches of a condition are followed, so in a recursive validator each level could double the work.
      const seen = this.#forks;
      if (seen !== undefined && forks && seen.size === seen.add(given).size) throw GIVE_UP;
      const cursor = outer && validatorCursor(outer, via, entry, definition.owner, given);
      for (let i = 0; i < rules.length; i++) {
        const rule = rules[i]!;
        if (cursor?.except !== undefined && isExcepted(rule, cursor.except)) continue;
        if (rule.relevance !== undefined) this.conditions.push({ rule, cursor: cursor! });
        const member = rule.key === undefined ? read(value, rule.read) : (value as typeof given)[rule.key];
        const cleaned = member instanceof Mistyped ? member : this.#chain(rule, member, cursor);
        if (!Object.is(cleaned, member)) value = withMember(value, value !== given, rule.read, 0, cleaned);
      }
    }
    this.#nesting--;
    return value;
  }

  #variants(
    definition: VariantsDefinition,
    entry: Entry,
    given: unknown,
    outer: Cursor | undefined,
    via: Rule,
  ): unknown {
    const { base, otherwise } = definition;
    let value = given;
    for (let i = 0; i < base.length; i++)
      value = this.validator(variantUnder(entry, base[i]!), value, outer, via);
    let found = findVariants(definition, value);
    // Whether `otherwise` applies may be up to a factory.
    const hasOtherwise = typeof otherwise === 'object';
    if (this.#forks === undefined ? found.length > 1 : hasOtherwise && planOf(definition).callsApp)
      throw GIVE_UP;
    if (hasOtherwise && !found.length) found = [otherwise];
    for (let i = 0; i < found.length; i++)
      value = this.validator(variantUnder(entry, found[i]!), value, outer, via);
    return value;
  }

  #chain(rule: Rule, given: unknown, cursor: Cursor | undefined): unknown {
    const { steps } = rule;
    let value = given;
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i]!;
      switch (step.kind) {
        case 'check':
          break;
        case 'clean': {
          // Another rule may have refused this very field, which only its slot could tell.
          if (this.#refusedBy !== undefined && (this.#refusedBy.get(value) ?? rule) !== rule) throw GIVE_UP;
          const cleaned = step.clean(value, this.#localeTag);
          if (isUnreadable(cleaned)) {
            if (isObject(value)) throw GIVE_UP;
            this.refusals.push({ rule, cursor: cursor!, step, value, reason: cleaned });
            (this.#refusedBy ??= new Map()).set(value, rule);
            return value;
          }
          value = cleaned;
          break;
        }
        case 'child':
          if (value != null) value = this.validator(step, value, cursor, rule);
          break;
        case 'each':
          value = this.#elements(step.element, value, cursor, rule);
          break;
        case 'guard':
          if (isFilter(step) && !askQuietly(step, value, cursor!.parent, cursor!, rule)) return value;
          break;
        case 'transform':
          return value;
        default:
          step.kind satisfies 'task' | 'unique' | 'block';
      }
    }
    return value;
  }

  #elements(element: Rule, value: unknown, cursor: Cursor | undefined, rule: Rule): unknown {
    const list = listOf(value);
    if (!list || lengthOf(value, list) > settings.maxItems) return value;
    const { items } = list;
    const { refusals } = this;
    const needsCursors = this.#needsCursors;
    // No path leads into a map or a set, so a condition could not find its object there.
    if (this.#forks === undefined && needsCursors && isCollection(value)) throw GIVE_UP;
    let copy: unknown[] | undefined;
    for (let i = 0; i < items.length; i++) {
      const before = refusals.length;
      const inner = needsCursors ? elementCursor(cursor!, rule, list, i) : undefined;
      let cleaned = this.#chain(element, items[i], inner);
      if (refusals.length > before && cursor && !inner) {
        // A failure needs its cursor.
        refusals.length = before;
        cleaned = this.#chain(element, items[i], elementCursor(cursor, rule, list, i));
      }
      if (Object.is(cleaned, items[i])) continue;
      // Only an array with no holes is its own list of items.
      if (items !== value) throw GIVE_UP;
      (copy ??= items.slice())[i] = cleaned;
    }
    return copy ?? value;
  }
}

/** Cleans the value of a run's first cursor into `run.root`. Returns what it could not read, or undefined if it gave up. */
export function cleanDirectly(definition: Definition, cursor: Cursor): Refusal[] | undefined {
  const plan = planOf(definition);
  const { cleans } = plan;
  if (cleans && !plan.isDirect) return undefined;
  const cleaning = new DirectCleaning(cursor.run.locale.tag, plan);
  try {
    cursor.run.root = cleaning.validator({ source: definition }, cursor.parent, cursor, WHOLE);
  } catch (error) {
    // With nothing to clean, any other exception is a type guard's, which the walk is left to meet.
    if (error !== GIVE_UP && cleans) throw error;
    return undefined;
  }
  if (plan.hasRelevance) askRelevance(cleaning.conditions, cursor);
  return cleaning.refusals;
}
