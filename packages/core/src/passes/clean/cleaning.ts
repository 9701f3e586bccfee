// Which cleaning applies where. It follows children, lists and variants, and asks no `when`.
import type {
  CleanStep,
  Definition,
  Entry,
  Rule,
  RulesDefinition,
  Shape,
  Task,
  Variant,
  VariantsDefinition,
} from '../../model/rule.js';
import { isExcepted, isFilter, variantUnder } from '../../model/rule.js';
import type { Key } from '../../paths/path.js';
import { validatorCursor, type Cursor } from '../../runtime/cursor.js';
import { settings } from '../../runtime/settings.js';
import { canCopy } from '../../values/copy.js';
import { planOf } from './plan.js';

/** One position in the value that is being cleaned. */
export interface Slot {
  /** What is here now. */
  value: unknown;
  /** What the object above held here. */
  given: unknown;
  /** The validators that have been applied here. One that left rules out is listed as undefined. */
  entered: (Definition | undefined)[] | undefined;
  member(key: Key): this;
}

/** The slot at a path from another. */
export function slotAt<S extends Slot>(from: S, path: readonly Key[]): S {
  let slot = from;
  for (const key of path) slot = slot.member(key);
  return slot;
}

/** A rule on its value. */
export interface Visit<S> {
  rule: Rule;
  cursor: Cursor;
  slot: S;
  /** The slot of the object that the rule's validator was given. */
  parent: S;
  /** The visit that led here, and this one's position among those that it led to. */
  up?: Visit<S> | undefined;
  rank: number;
  /** What `orderOf` has worked out. */
  order?: string;
}

export type Work = () => unknown;

/** The cursor of a validator that has been entered. Its `parent` is the object as it was given. */
interface SlotCursor<S> extends Cursor {
  slot?: S;
}

/** For one object. */
const MOST_VALIDATORS = 256;

/** Text that sorts visits into the order of declaration, with a child's rules where the child stands. */
export function orderOf(visit: Visit<unknown>): string {
  const { up, rank } = visit;
  return up ? (visit.order ??= orderOf(up) + String.fromCharCode(rank >> 16, rank)) : '';
}

/**
 * A subclass says when the work is done: all of it for a run, or only what one field needs. Either cleans a list or
 * an object before what is in it, and whatever is certain before anything that a tag or a callback chooses.
 */
export abstract class Cleaning<S extends Slot> {
  /** Takes work on a member, to be done after the work on what holds it. */
  protected abstract schedule(slot: S, work: Work): void;
  /** Takes work that depends on values, to be done after all that is certain. */
  protected abstract choose(visit: Visit<S>, work: Work, callsApp: boolean): void;
  protected abstract addRelevance(visit: Visit<S>): void;
  /** Returns whether the chain goes on now. `next` is the position of its next step. */
  protected abstract clean(step: CleanStep, visit: Visit<S>, next: number): boolean;
  protected abstract cleanElements(element: Rule, visit: Visit<S>): void;
  protected abstract reshape(shape: Shape, slot: S, cursor: Cursor, cleanOutput: Work): void;
  /** Hears that a slot holds the same object as an earlier one above it. */
  protected abstract closeCycle(slot: S, earlier: S): void;
  /** Whether validators are applied to what is in this slot. */
  protected abstract mayEnter(visit: Visit<S>): boolean;
  /** The answer of a filter or a factory about the value as it is now, or undefined if it throws. */
  protected abstract ask<Answer>(task: Task<Answer>, visit: Visit<S>): Answer | undefined;
  protected abstract variantsAt(definition: VariantsDefinition, slot: S): readonly Variant[];

  protected follow(visit: Visit<S>, from = 0): void {
    const { steps } = visit.rule;
    for (let i = from; i < steps.length; i++) {
      const step = steps[i]!;
      switch (step.kind) {
        case 'clean':
          if (!this.clean(step, visit, i + 1)) return;
          break;
        case 'guard':
          if (!isFilter(step)) break;
          return this.choose(visit, () => this.ask(step, visit) && this.follow(visit, i + 1), true);
        case 'child':
          this.enter(step, visit);
          break;
        case 'each':
          this.cleanElements(step.element, visit);
          break;
        // What follows is about another value.
        case 'transform':
          return;
        default:
          // The plan lists a block's rules.
          step.kind satisfies 'check' | 'task' | 'unique' | 'block';
      }
    }
  }

  protected enter(entry: Entry, visit: Visit<S>): void {
    const { source } = entry;
    if (!this.mayEnter(visit)) return;
    if (!('kind' in source)) this.choose(visit, () => this.#enterAll([entry], entry, visit), true);
    else if (!planOf(source).mayClean) return;
    else if (source.kind === 'rules') this.#enterRules(source, entry, visit);
    else this.#enterVariants(source, entry, visit);
  }

  /** Enters variants, asking their factories. Returns whether any had a validator. */
  #enterAll(variants: readonly Entry[], entry: Entry, visit: Visit<S>): boolean {
    let isMatched = false;
    for (const variant of variants) {
      const source = 'kind' in variant.source ? variant.source : this.ask(variant.source, visit);
      if (!source) continue;
      this.enter(variantUnder(entry, source === variant.source ? variant : { ...variant, source }), visit);
      isMatched = true;
    }
    return isMatched;
  }

  #enterVariants(definition: VariantsDefinition, entry: Entry, visit: Visit<S>): void {
    const { base, otherwise } = definition;
    for (const { source } of base) this.enter({ ...entry, source }, visit);
    const enterFound = (): void => {
      let found: readonly Variant[] = [];
      try {
        found = this.variantsAt(definition, visit.slot);
      } catch {
        // A type guard may count on a condition that does not hold. If the walk does reach it, it throws there.
      }
      if (!this.#enterAll(found, entry, visit) && typeof otherwise === 'object')
        this.#enterAll([otherwise], entry, visit);
    };
    this.choose(visit, enterFound, planOf(definition).callsApp);
  }

  #enterRules(definition: RulesDefinition, entry: Entry, visit: Visit<S>): void {
    const { slot } = visit;
    const entered = (slot.entered ??= []);
    // Both branches of a condition are followed, so in a recursive validator each level would double the work.
    // A factory of new validators hides the repeat, and meets the limit.
    if (entered.includes(definition) || entered.length > MOST_VALIDATORS) return;
    const { given } = slot;
    for (let above: SlotCursor<S> | undefined = visit.cursor; above; above = above.up) {
      const earlier = above.slot;
      if (!earlier || earlier === slot || above.parent !== given || !canCopy(given)) continue;
      // An object that `asList` has put into a list does not hold itself.
      if (Array.isArray(earlier.value) === Array.isArray(given)) return this.closeCycle(slot, earlier);
    }

    const { owner, shape } = definition;
    const cursor: SlotCursor<S> = validatorCursor(
      visit.cursor,
      visit.rule,
      entry,
      owner,
      given,
      slot === visit.parent,
    );
    cursor.slot = slot;
    const rank = entered.push(cursor.except ? undefined : definition) << 16;
    if (cursor.depth > settings.maxDepth) return;

    if (shape) this.reshape(shape, slot, cursor, () => this.#followRules(definition, visit, cursor, rank));
    else this.#followRules(definition, visit, cursor, rank);
  }

  #followRules(definition: RulesDefinition, up: Visit<S>, cursor: Cursor, firstRank: number): void {
    const parent = up.slot;
    let rank = firstRank;
    for (const rule of planOf(definition).rules) {
      if (cursor.except && isExcepted(rule, cursor.except)) continue;
      const slot = slotAt(parent, rule.read);
      const visit = { rule, cursor, slot, parent, up, rank: rank++ };
      if (rule.relevance) this.addRelevance(visit);
      if (slot === parent) this.follow(visit);
      else this.schedule(slot, () => this.follow(visit));
    }
  }
}
