import { isUnreadable } from '../../model/cleaner.js';
import {
  createRule,
  type CleanStep,
  type Definition,
  type Entry,
  type Rule,
  type Shape,
  type Task,
  type Variant,
  type VariantsDefinition,
} from '../../model/rule.js';
import { PathSet } from '../../paths/path-set.js';
import { askQuietly } from '../../runtime/ask.js';
import { CallbackContext } from '../../runtime/callback-context.js';
import { elementCursor, readPathOf, WHOLE, type Cursor } from '../../runtime/cursor.js';
import { settings } from '../../runtime/settings.js';
import { findVariants } from '../../runtime/variants.js';
import { isCollection, refilled } from '../../values/copy.js';
import { lengthOf, listOf } from '../../values/list.js';
import { order } from '../../values/number.js';
import { isObject, Mistyped } from '../../values/read.js';
import { Cleaning, orderOf, slotAt, type Visit as AnyVisit, type Work } from './cleaning.js';
import type { Refusal } from './refusals.js';
import { WritingSlot } from './writing-slot.js';

type Visit = AnyVisit<WritingSlot>;

export type RuleAt = Pick<Visit, 'rule' | 'cursor'>;

/** Work that is done in the order of declaration. */
interface Turn {
  order: string;
  work: Work;
}

type OrderedRefusal = Refusal & Pick<Turn, 'order'>;

const byOrder = (a: Pick<Turn, 'order'>, b: Pick<Turn, 'order'>): number => order(a.order, b.order);

/** Runs work that calls the app's code once it is known that the field exists, and else never. */
function whenRelevant(slot: WritingSlot | undefined, work: Work): void {
  for (let at = slot; at; at = at.up) {
    if (at.isOmitted) return;
    if (at.undecided) return void (at.held ??= []).push(() => whenRelevant(slot, work));
  }
  work();
}

/** Cleans a whole value. */
class EagerCleaning extends Cleaning<WritingSlot> {
  readonly #refusals: OrderedRefusal[];
  #byDepth: Work[][] = [];
  #choices: Work[] = [];
  /** The conditions of `relevantWhen`, which see all that is cleaned without them, and the callbacks declared after one. */
  readonly #newTurns: Turn[] = [];
  #firstTurn: Visit | undefined;
  /** Each points a cycle at the clean copy. */
  readonly #links: Work[] = [];

  constructor(refusals: OrderedRefusal[]) {
    super();
    this.#refusals = refusals;
  }

  /** Cleans the value of a visit, and returns it. */
  run(visit: Visit, start: Work = () => this.follow(visit)): unknown {
    const { slot, cursor } = visit;
    const turns: Turn[] = [{ order: '', work: start }];
    for (let turn; (turn = turns.pop());) {
      for (const choose of (this.#choices = [turn.work])) {
        choose();
        for (const queue of this.#byDepth) for (const work of queue ?? []) work();
        this.#byDepth = [];
        // A callback reads the root from the run.
        if (!cursor.up) cursor.run.root = slot.value;
      }
      if (this.#newTurns.length)
        for (const next of this.#newTurns.splice(0).sort(byOrder).reverse()) turns.push(next);
    }
    if (slot.value !== slot.given) for (const link of this.#links) link();
    return slot.value;
  }

  protected schedule(slot: Pick<WritingSlot, 'depth'>, work: Work): void {
    (this.#byDepth[slot.depth] ??= []).push(work);
  }

  #followsCondition(visit: Visit): boolean {
    return !!this.#firstTurn && orderOf(visit) >= orderOf(this.#firstTurn);
  }

  protected choose(visit: Visit, work: Work, callsApp: boolean): void {
    if (!callsApp) return void this.#choices.push(work);
    const call = (): void => whenRelevant(visit.slot, work);
    this.#choices.push(() =>
      this.#followsCondition(visit) ? this.#newTurns.push({ order: orderOf(visit), work: call }) : call(),
    );
  }

  addRelevance(visit: Visit): void {
    const { rule, cursor, slot, parent } = visit;
    const decide = (): void => {
      const { run } = cursor;
      const isAsked = !slot.isOmitted && isObject(parent.value);
      if (isAsked && !rule.relevance!.call(undefined, parent.value, new CallbackContext(cursor, rule))) {
        slot.omit();
        (run.irrelevant ??= new PathSet()).add(readPathOf(cursor, rule));
        run.picks = undefined;
      }
      if (!--slot.undecided) for (const work of slot.held?.splice(0) ?? []) this.#choices.push(work);
    };
    slot.undecided++;
    if (!this.#followsCondition(visit)) this.#firstTurn = visit;
    this.#newTurns.push({ order: orderOf(visit), work: () => whenRelevant(slot.up, decide) });
  }

  protected clean(step: CleanStep, visit: Visit, next: number): boolean {
    // The built-in steps need not wait: nothing can tell that they ran on a field that is then left out.
    if (step.code !== 'clean') return this.#apply(step, visit);
    whenRelevant(visit.slot, () => this.#apply(step, visit) && this.follow(visit, next));
    return false;
  }

  /** Returns false if the field cannot be read. */
  #apply(step: CleanStep, visit: Visit): boolean {
    const { rule, cursor, slot } = visit;
    const { value } = slot;
    if (value instanceof Mistyped || slot.isUnreadable) return false;
    const cleaned = step.clean(value, cursor.run.locale.tag);
    if (isUnreadable(cleaned)) {
      slot.isUnreadable = true;
      this.#refusals.push({ rule, cursor, step, value, reason: cleaned, order: orderOf(visit) });
    } else slot.set(cleaned);
    return !slot.isUnreadable;
  }

  protected cleanElements(element: Rule, up: Visit): void {
    const { rule, cursor, slot, parent } = up;
    this.schedule({ depth: slot.depth + 1 }, () => {
      const { value } = slot;
      const list = value instanceof Mistyped ? undefined : listOf(value);
      if (!list || lengthOf(value, list) > settings.maxItems) return;
      const { items, keys } = list;
      const visitAt = (position: number, at: WritingSlot): Visit => ({
        rule: element,
        cursor: elementCursor(cursor, rule, list, position),
        slot: at,
        parent,
        up,
        rank: position,
      });
      if (!isCollection(value))
        return items.forEach((_, i) => this.follow(visitAt(i, slot.member(keys?.[i] ?? i))));
      // A map or a set cannot be written to by position, so it is made anew.
      whenRelevant(slot, () => {
        const cleaned = items.map((item, i) =>
          new EagerCleaning(this.#refusals).run(visitAt(i, new WritingSlot(item))),
        );
        if (cleaned.some((item, i) => !Object.is(item, items[i]))) slot.set(refilled(value, cleaned));
      });
    });
  }

  protected reshape(shape: Shape, slot: WritingSlot, cursor: Cursor, cleanOutput: Work): void {
    whenRelevant(slot, () => {
      const output = shape.parse(slot.value, cursor as never);
      if (!output) return;
      slot.set(output.value);
      cleanOutput();
    });
  }

  protected closeCycle(slot: WritingSlot, earlier: WritingSlot): void {
    this.#links.push(() => slot.set(earlier.ownCopy()));
  }

  protected override enter(entry: Entry, visit: Visit): void {
    // A later chain may yet give a missing field a value.
    if (visit.slot.value == null) this.#choices.push(() => super.enter(entry, visit));
    else super.enter(entry, visit);
  }

  protected mayEnter({ slot: { value }, cursor }: Visit): boolean {
    // A schema may have a default for a missing root.
    return !(value instanceof Mistyped) && (value != null || !cursor.up);
  }

  protected ask<Answer>(task: Task<Answer>, { rule, cursor, slot, parent }: Visit): Answer | undefined {
    return askQuietly(task, slot.value, parent.value, cursor, rule);
  }

  protected variantsAt(definition: VariantsDefinition, slot: WritingSlot): readonly Variant[] {
    return findVariants(definition, slot.value);
  }
}

/** Cleans the value of a run's first cursor into `run.root`. Returns what it could not read, in declaration order. */
export function cleanEagerly(definition: Definition, cursor: Cursor): Refusal[] {
  const refusals: OrderedRefusal[] = [];
  const slot = new WritingSlot(cursor.parent);
  const rule = createRule([], [{ kind: 'child', source: definition }]);
  new EagerCleaning(refusals).run({ rule, cursor, slot, parent: slot, up: undefined, rank: 0 });
  return refusals.sort(byOrder);
}

/** Asks these rules' `relevantWhen` about `run.root`, which is clean already, and leaves fields out of it. */
export function askRelevance(rules: readonly RuleAt[], first: Cursor): void {
  const root = new WritingSlot(first.run.root);
  const up = { rule: WHOLE, cursor: first, slot: root, parent: root, rank: 0 };
  const cleaning = new EagerCleaning([]);
  cleaning.run(up, () =>
    rules.forEach(({ rule, cursor }, rank) => {
      const parent = slotAt(root, readPathOf(cursor, WHOLE));
      cleaning.addRelevance({ rule, cursor, slot: slotAt(parent, rule.read), parent, up, rank });
    }),
  );
}
