// The pass that cleans a value before any rule sees it. It follows children, lists and variants, and asks no condition.
import {
  createRule,
  type Definition,
  type Entry,
  type Rule,
  type RulesDefinition,
  type VariantsDefinition,
} from '../../model/rule.js';
import { isWithin } from '../../paths/path.js';
import { elementCursor, validatorCursor, type Cursor } from '../../runtime/cursor.js';
import { settings } from '../../runtime/settings.js';
import { findVariants } from '../../runtime/variants.js';
import { lengthOf, listOf, type List } from '../../values/list.js';
import { Mistyped } from '../../values/read.js';
import { lazyList } from './lazy-list.js';
import { canCopy, Slot } from './slot.js';
import { planOf } from './plan.js';
import { answerOf, runCleaner, type Visit } from './visit.js';

/** The cursor of a validator that the pass has entered. Its `parent` is the object as it was given. */
interface Entered extends Cursor {
  slot?: Slot;
}

type Work = () => void;

/** For one object. */
const MOST_VALIDATORS = 256;

/** A map, a set or another iterable, with other elements. */
function refilled(collection: unknown, items: unknown[]): unknown {
  if (collection instanceof Map) return new Map([...collection.keys()].map((key, i) => [key, items[i]]));
  return collection instanceof Set ? new Set(items) : items;
}

/**
 * Cleans in an order that owes nothing to the order of the rules: a list or an object before what is in it, and
 * whatever is certain before anything that a tag, a filter or a factory decides.
 */
class CleaningPass {
  #byDepth: Work[][] = [];
  readonly #choices: Work[] = [];
  /** Each points a cycle at the clean copy. */
  readonly #links: Work[] = [];

  /** Cleans the value of a visit, and returns it. */
  run(visit: Visit): unknown {
    const { slot } = visit;
    this.#choices.push(() => this.#follow(visit));
    for (const choose of this.#choices) {
      choose();
      for (const queue of this.#byDepth) for (const work of queue ?? []) work();
      this.#byDepth = [];
      // A factory reads the root from the run.
      if (!visit.cursor.up) visit.cursor.run.root = slot.value;
    }
    if (slot.value !== slot.given) for (const link of this.#links) link();
    return slot.value;
  }

  #atDepth(depth: number, work: Work): void {
    (this.#byDepth[depth] ??= []).push(work);
  }

  #follow(visit: Visit, from = 0): void {
    const { steps } = visit.rule;
    for (let i = from; i < steps.length; i++) {
      const step = steps[i]!;
      // What follows a transform is about another value.
      if (step.kind === 'transform' || (step.kind === 'clean' && !runCleaner(step, visit))) return;
      if (step.kind === 'guard' && step.role && step.role !== 'optional') {
        this.#choices.push(() => answerOf(step, visit) && this.#follow(visit, i + 1));
        return;
      }
      if (step.kind === 'child') this.#enter(step, visit);
      if (step.kind === 'each')
        this.#atDepth(visit.slot.depth + 1, () => this.#elements(step.element, visit));
    }
  }

  #elements(element: Rule, { rule, cursor, slot, parent }: Visit): void {
    const { value } = slot;
    if (value instanceof Mistyped) return;
    const isLazy = !!cursor.run.probe && Array.isArray(value);
    const list: List | undefined = isLazy ? { items: value } : listOf(value);
    if (!list || lengthOf(value, list) > settings.maxItems) return;
    const { items, keys } = list;
    const visitAt = (position: number, at: Slot): Visit => ({
      rule: element,
      cursor: elementCursor(cursor, rule, list, position),
      slot: at,
      parent,
    });
    const cleanedAt = (position: number): unknown =>
      new CleaningPass().run(visitAt(position, new Slot(items[position])));

    if (isLazy) slot.set(lazyList(items, cleanedAt));
    else if (Array.isArray(value) || !(Symbol.iterator in (value as object))) {
      items.forEach((_, i) => this.#follow(visitAt(i, slot.member(keys?.[i] ?? i))));
    } else {
      // A map or a set cannot be written to by position, so it is made anew.
      const cleaned = items.map((_, i) => cleanedAt(i));
      if (cleaned.some((item, i) => !Object.is(item, items[i]))) slot.set(refilled(value, cleaned));
    }
  }

  #enter(entry: Entry, visit: Visit): void {
    const { source } = entry;
    const { value } = visit.slot;
    // A schema may have a default for a missing root.
    if (value instanceof Mistyped || (value == null && visit.cursor.up)) return;
    if (!('kind' in source)) this.#choices.push(() => this.#enterAll([entry], entry, visit));
    else if (!planOf(source).mayClean) return;
    else if (source.kind === 'rules') this.#enterRules(source, entry, visit);
    else this.#enterVariants(source, entry, visit);
  }

  /** Enters variants, asking their factories. Returns whether any had a validator. */
  #enterAll(variants: readonly Entry[], entry: Entry, visit: Visit): boolean {
    let isMatched = false;
    for (const variant of variants) {
      const source = 'kind' in variant.source ? variant.source : answerOf(variant.source, visit);
      if (!source) continue;
      this.#enter({ source, name: variant.name ?? entry.name, except: entry.except }, visit);
      isMatched = true;
    }
    return isMatched;
  }

  #enterVariants(definition: VariantsDefinition, entry: Entry, visit: Visit): void {
    const { base, otherwise } = definition;
    for (const { source } of base) this.#enter({ ...entry, source }, visit);
    this.#choices.push(() => {
      const found = answerOf({ call: (value) => findVariants(definition, value) }, visit) ?? [];
      if (!this.#enterAll(found, entry, visit) && typeof otherwise === 'object')
        this.#enterAll([otherwise], entry, visit);
    });
  }

  #enterRules(definition: RulesDefinition, entry: Entry, { rule, cursor: outer, slot, parent }: Visit): void {
    const entered = (slot.entered ??= []);
    // Both branches of a condition are followed, so in a recursive validator each level would double the work.
    // A factory of new validators hides the repeat, and meets the limit.
    if (entered.includes(definition) || entered.length > MOST_VALIDATORS) return;
    const { value, given } = slot;
    for (let above: Entered | undefined = outer; above; above = above.up) {
      const earlier = above.slot;
      if (earlier && earlier !== slot && above.parent === given && canCopy(given)) {
        this.#links.push(() => slot.set(earlier.ownCopy()));
        return;
      }
    }

    const cursor: Entered = validatorCursor(outer, rule, entry, definition.owner, given, slot === parent);
    cursor.slot = slot;
    entered.push(cursor.except ? undefined : definition);
    if (cursor.depth > settings.maxDepth) return;

    if (definition.shape) {
      const output = definition.shape(value, cursor as never);
      if (!output) return;
      slot.set(output.value);
    }
    for (const inner of planOf(definition).rules) {
      if (cursor.except?.some((path) => isWithin(path, inner.read))) continue;
      const at = inner.read.reduce((up, key) => up.member(key), slot);
      const work = (): void => this.#follow({ rule: inner, cursor, slot: at, parent: slot });
      if (at === slot) work();
      else this.#atDepth(at.depth, work);
    }
  }
}

/** Cleans the value of a run's first cursor into `run.root`, and notes in the run what could not be read. */
export function runPass(definition: Definition, cursor: Cursor): void {
  cursor.run.unreadable = undefined;
  const slot = new Slot(cursor.parent);
  const rule = createRule([], [{ kind: 'child', source: definition }]);
  new CleaningPass().run({ rule, cursor, slot, parent: slot });
}
