// Most validators clean fields that have nothing to do with one another, or have only factories that pick nothing to
// clean. Those need no slots and no queues. This gives what `cleanEagerly` would, or else leaves the value to it.
import { isUnreadable } from '../../model/cleaner.js';
import { isExcepted } from '../../model/rule.js';
import type { Definition, Entry, Rule, RulesDefinition, VariantsDefinition } from '../../model/rule.js';
import type { Key } from '../../paths/path.js';
import { askQuietly } from '../../runtime/ask.js';
import { elementCursor, validatorCursor, WHOLE, type Cursor } from '../../runtime/cursor.js';
import { settings } from '../../runtime/settings.js';
import { findVariants } from '../../runtime/variants.js';
import { lengthOf, listOf } from '../../values/list.js';
import { isObject, Mistyped, read } from '../../values/read.js';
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

class DirectCleaning {
  readonly refusals: Refusal[] = [];
  /** The rule that could not read a value. */
  #refusedBy: Map<unknown, Rule> | undefined;
  /** Only where factories are asked: the objects entered. Meeting one again could take no end of time. */
  readonly #entered: Set<unknown> | undefined;
  #nesting = 0;

  constructor(asksFactories: boolean) {
    this.#entered = asksFactories ? new Set() : undefined;
  }

  validator(entry: Entry, given: unknown, outer: Cursor, via: Rule): unknown {
    const { source } = entry;
    const definition = 'kind' in source ? source : askQuietly(source, given, outer.parent, outer, via);
    if (!definition) return given;
    const plan = planOf(definition);
    if (!plan.mayClean) return given;
    if ((definition !== source && plan.cleans) || ++this.#nesting > settings().maxDepth) throw GIVE_UP;
    const value =
      definition.kind === 'rules'
        ? this.#rules(definition, plan.rules, entry, given, outer, via)
        : this.#variants(definition, entry, given, outer, via);
    this.#nesting--;
    return value;
  }

  #rules(
    { owner }: RulesDefinition,
    rules: Rule[],
    entry: Entry,
    given: unknown,
    outer: Cursor,
    via: Rule,
  ): unknown {
    const cursor = validatorCursor(outer, via, entry, owner, given);
    const entered = this.#entered;
    if (entered !== undefined && cursor.depth > outer.depth && entered.size === entered.add(given).size)
      throw GIVE_UP;
    if (!isObject(given)) throw GIVE_UP;
    let value = given;
    for (let i = 0; i < rules.length; i++) {
      const rule = rules[i]!;
      if (cursor.except !== undefined && isExcepted(rule, cursor.except)) continue;
      const member = rule.key === undefined ? read(value, rule.read) : value[rule.key];
      if (member instanceof Mistyped) continue;
      const cleaned = this.#chain(rule, member, cursor);
      if (!Object.is(cleaned, member))
        value = withMember(value, value !== given, rule.read, 0, cleaned) as never;
    }
    return value;
  }

  #variants(definition: VariantsDefinition, entry: Entry, given: unknown, outer: Cursor, via: Rule): unknown {
    const { base, otherwise } = definition;
    const under = ({ source, name }: Entry): Entry => ({
      source,
      name: name ?? entry.name,
      except: entry.except,
    });
    let value = given;
    for (let i = 0; i < base.length; i++) value = this.validator(under(base[i]!), value, outer, via);
    const found = findVariants(definition, value);
    if (found.length > 1 && this.#entered === undefined) throw GIVE_UP;
    if (typeof otherwise === 'object') {
      if (!found.length) return this.validator(under(otherwise), value, outer, via);
      // It also applies if the factories pick nothing.
      if (found.every(({ source }) => !('kind' in source))) throw GIVE_UP;
    }
    for (let i = 0; i < found.length; i++) value = this.validator(under(found[i]!), value, outer, via);
    return value;
  }

  #chain(rule: Rule, given: unknown, cursor: Cursor): unknown {
    const { steps } = rule;
    let value = given;
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i]!;
      switch (step.kind) {
        case 'clean': {
          // Another rule may have refused this very field, which only its slot could tell.
          if (this.#refusedBy !== undefined && (this.#refusedBy.get(value) ?? rule) !== rule) throw GIVE_UP;
          const cleaned = step.clean(value, cursor.run.locale.tag);
          if (isUnreadable(cleaned)) return this.#refuse({ rule, cursor, step, value, reason: cleaned });
          value = cleaned;
          break;
        }
        case 'guard':
          if (step.role && step.role !== 'optional' && !askQuietly(step, value, cursor.parent, cursor, rule))
            return value;
          break;
        case 'child':
          if (value != null) value = this.validator(step, value, cursor, rule);
          break;
        case 'each':
          value = this.#elements(step.element, value, cursor, rule);
          break;
        case 'transform':
          return value;
        default:
          step.kind satisfies 'check' | 'task' | 'unique' | 'block';
      }
    }
    return value;
  }

  #refuse(refusal: Refusal): unknown {
    const { value, rule } = refusal;
    if (isObject(value)) throw GIVE_UP;
    (this.#refusedBy ??= new Map()).set(value, rule);
    this.refusals.push(refusal);
    return value;
  }

  #elements(element: Rule, value: unknown, cursor: Cursor, rule: Rule): unknown {
    const list = listOf(value);
    if (!list || lengthOf(value, list) > settings().maxItems) return value;
    const { items } = list;
    let copy: unknown[] | undefined;
    for (let i = 0; i < items.length; i++) {
      const cleaned = this.#chain(element, items[i], elementCursor(cursor, rule, list, i));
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
  const { cleans, isDirect } = planOf(definition);
  if (cleans && !isDirect) return undefined;
  const cleaning = new DirectCleaning(!cleans);
  try {
    cursor.run.root = cleaning.validator({ source: definition }, cursor.parent, cursor, WHOLE);
    return cleaning.refusals;
  } catch (error) {
    // With nothing to clean, any other exception is a type guard's, which the walk is left to meet.
    if (error !== GIVE_UP && cleans) throw error;
    return undefined;
  }
}
