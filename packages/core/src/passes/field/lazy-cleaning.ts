import { isUnreadable } from '../../model/cleaner.js';
import type {
  CleanStep,
  Definition,
  Rule,
  Shape,
  Task,
  Variant,
  VariantsDefinition,
} from '../../model/rule.js';
import { toKey, type Key } from '../../paths/path.js';
import { askQuietly } from '../../runtime/ask.js';
import { CallbackContext } from '../../runtime/callback-context.js';
import { cursorUnder, WHOLE, type Cursor } from '../../runtime/cursor.js';
import { standIn } from '../../runtime/stand-in.js';
import { findVariants } from '../../runtime/variants.js';
import {
  canCopy,
  copyOf,
  isCollection,
  isNamedInList,
  memberOf,
  refilled,
  setMember,
} from '../../values/copy.js';
import { listOf } from '../../values/list.js';
import { isObject, Mistyped } from '../../values/read.js';
import { Cleaning, orderOf, type Visit as AnyVisit, type Work } from '../clean/cleaning.js';
import { LazySlot } from './lazy-slot.js';

export type Visit = AnyVisit<LazySlot>;

/** After the order of every visit. */
const LAST = '\uffff';

/** The key and the position of an element as the walk has them, or undefined if the list has no such element. */
export function findElement(list: unknown, key: Key): { key: Key; index: number } | undefined {
  if (Array.isArray(list)) return typeof key === 'number' && key in list ? { key, index: key } : undefined;
  const { items = [], keys } = (!(list instanceof Mistyped) && listOf(list)) || {};
  const index = items.findIndex((_, i) => `${keys?.[i] ?? i}` === `${key}`);
  return index < 0 ? undefined : { key: keys?.[index] ?? index, index };
}

/** The keys of a list's elements. */
export function elementKeys(value: unknown): Key[] {
  const list = listOf(value);
  return list?.items.map((_, i) => toKey(list.keys?.[i] ?? i)) ?? [];
}

/** Cleans only the values that are looked at, and marks them in their slots. */
export class LazyCleaning extends Cleaning<LazySlot> {
  /** The visit of the whole value. */
  readonly root: Visit;
  /** The order of the callback that is running. For it, a field that a later condition leaves out is still there. */
  #now = LAST;
  /** Whether anyone wants to know exactly what callbacks read. */
  readonly #tracksReads: boolean;

  constructor(definition: Definition, cursor: Cursor, tracksReads: boolean) {
    super();
    this.#tracksReads = tracksReads;
    const slot = new LazySlot(cursor.parent);
    const root = (this.root = { rule: WHOLE, cursor, slot, parent: slot, up: undefined, rank: 0 });
    this.schedule(slot, () => this.enter({ source: definition }, root));
  }

  /** Cleans a slot's own value, but not its members, and returns it. */
  settle(slot: LazySlot): unknown {
    if (slot.isSettling) return slot.value;
    const { up } = slot;
    const holder = up && this.settle(up);
    if (up && !slot.isLoaded) {
      slot.isLoaded = up.isOpened = true;
      if (up.isRemade) up.read = 'whole';
      slot.value = slot.given = holder instanceof Mistyped ? holder : memberOf(holder, slot.key);
    }
    slot.isSettling = true;
    for (let work; (work = slot.work?.shift() ?? this.#elementWork(slot) ?? slot.choices?.shift());) work();
    slot.isSettling = false;
    return slot.value;
  }

  /** Whether `relevantWhen` keeps a slot, and all that hold it. */
  isRelevant({ up, relevance }: LazySlot): boolean {
    if (!up) return true;
    return (
      this.isRelevant(up) &&
      (!relevance ||
        relevance.every(
          (visit) =>
            orderOf(visit) >= this.#now || (visit.holds ??= this.#during(visit, () => this.#holds(visit))),
        ))
    );
  }

  /** Notes that something depends on a slot's own value. */
  mark(slot: LazySlot): void {
    slot.read = canCopy(slot.value) && !slot.isRemade ? (slot.read ?? 'kind') : 'whole';
  }

  /** A slot's value for a callback. An object may come as a stand-in, whose members are cleaned as they are read. */
  see(slot: LazySlot): unknown {
    const value = this.settle(slot);
    if (!this.isRelevant(slot)) return undefined;
    this.mark(slot);
    if (!canCopy(value)) return this.whole(slot);
    // While cleaning itself is asking, there is no finished object to give.
    const isLazy = this.#tracksReads || this.#now !== LAST || this.#holdsRows(slot);
    return isLazy ? (slot.standIn ??= this.#standInFor(slot, value)) : this.whole(slot);
  }

  /** A visit's cursor for a callback. */
  cursorOf({ cursor, parent }: Visit): Cursor {
    cursor.run.root = this.see(this.root.slot);
    return { ...cursor, parent: this.see(parent) };
  }

  /** A slot's value with all in it cleaned. `finish` has the last word on each value that has a slot. */
  whole(slot: LazySlot, finish?: (value: unknown, slot: LazySlot) => unknown): unknown {
    const given = this.settle(slot);
    slot.read = 'whole';
    const cleanedAt = (key: Key): unknown => this.whole(slot.member(key), finish);
    const keys = slot.elementWork ? elementKeys(given) : [];
    let value = given;
    if (isCollection(given) && keys.length) value = refilled(given, keys.map(cleanedAt));
    else if (canCopy(given)) {
      let copy: Record<Key, unknown> | undefined;
      for (const key of new Set([...(slot.members?.keys() ?? []), ...keys])) {
        if (isNamedInList(given, key)) continue;
        if (!this.isRelevant(slot.member(key))) {
          delete (copy ??= copyOf(given))[key];
          continue;
        }
        const cleaned = cleanedAt(key);
        if (!Object.is(cleaned, memberOf(given, key))) setMember((copy ??= copyOf(given)), key, cleaned);
      }
      value = copy ?? given;
    }
    return finish ? finish(value, slot) : value;
  }

  variantsAt(definition: VariantsDefinition, slot: LazySlot): readonly Variant[] {
    const value = definition.guards.length ? this.see(slot) : slot.value;
    return findVariants(definition, value, (key) => this.see(slot.member(toKey(key))));
  }

  protected schedule(slot: LazySlot, work: Work): void {
    (slot.work ??= []).push(work);
  }

  protected choose(visit: Visit, work: Work, callsApp: boolean): void {
    (visit.slot.choices ??= []).push(() => {
      visit.slot.isOpened = true;
      return callsApp ? this.isRelevant(visit.slot) && this.#during(visit, work) : work();
    });
  }

  protected addRelevance(visit: Visit): void {
    (visit.slot.relevance ??= []).push({ ...visit });
  }

  protected clean(step: CleanStep, visit: Visit, next: number): boolean {
    const { slot, rule } = visit;
    (slot.steps ??= []).push({ step, visit });
    this.#apply(step, visit);
    // Past what cannot be read, the chain goes on only to have its cleaning steps noted.
    return !slot.isUnreadable || rule.steps[next]?.kind === 'clean';
  }

  #apply(step: CleanStep, visit: Visit): void {
    const { slot } = visit;
    const isOwn = step.code === 'clean';
    const { up } = slot;
    // A run gives a missing value to no child, so a child's rule for the value itself does not apply to one.
    const isUnentered = up && slot === visit.parent && visit.cursor.parent == null;
    const isThere =
      !slot.isMadeUp &&
      !isUnentered &&
      (!up || (isObject(up.value) && !(up.value instanceof Mistyped) && !isNamedInList(up.value, slot.key)));
    if (!isThere || slot.isUnreadable || (isOwn && !this.isRelevant(slot))) return;
    const value = isOwn ? this.#inputOf(slot) : slot.value;
    const cleaned = step.clean(value, visit.cursor.run.locale.tag);
    slot.isRemade ||= step.code !== 'asList' || cleaned !== value;
    if (isUnreadable(cleaned)) slot.isUnreadable = true;
    else if (!Object.is(cleaned, value)) this.#set(slot, cleaned);
  }

  protected cleanElements(element: Rule, up: Visit): void {
    const { rule, cursor, slot, parent } = up;
    (slot.elementWork ??= []).push((member) => {
      const found = findElement(slot.value, member.key);
      // A missing element has its steps noted, but `length` is no element.
      if (!found && member.value !== undefined) return;
      member.isMadeUp = !found;
      const { key, index } = found ?? { key: member.key, index: 0 };
      const inner = cursorUnder(cursor, rule, key, index);
      this.follow({ rule: element, cursor: inner, slot: member, parent, up, rank: index });
    });
  }

  protected reshape(shape: Shape, slot: LazySlot, cursor: Cursor, cleanOutput: Work): void {
    if ((slot.value != null || !slot.up) && this.isRelevant(slot)) {
      const input = this.#inputOf(slot);
      const output = shape.tryNow(input, cursor as never);
      slot.read = 'whole';
      (slot.shapes ??= new Map()).set(shape, { input, holds: !!output });
      if (output) this.#set(slot, output.value);
    }
    // While a form is half filled its shape does not hold, but its fields are still read as their rules say.
    cleanOutput();
  }

  protected closeCycle(): void {}

  /** A missing object's fields have their steps too. */
  protected mayEnter(): boolean {
    return true;
  }

  protected ask<Answer>(task: Task<Answer>, visit: Visit): Answer | undefined {
    const cursor = this.cursorOf(visit);
    return askQuietly(task, this.see(visit.slot), cursor.parent, cursor, visit.rule);
  }

  /** Whether there is a list to clean at or under a slot, which may be long. */
  #holdsRows(slot: LazySlot): boolean {
    if (!canCopy(this.settle(slot))) return false;
    return (
      !!slot.elementWork || [...(slot.members?.values() ?? [])].some((member) => this.#holdsRows(member))
    );
  }

  #elementWork(slot: LazySlot): Work | undefined {
    const work = slot.up?.elementWork?.[slot.elementWorkDone];
    if (work) slot.elementWorkDone++;
    return work && (() => work(slot));
  }

  #during<Result>(visit: Visit, work: () => Result): Result {
    const order = orderOf(visit);
    const before = this.#now;
    if (order < before) this.#now = order;
    try {
      return work();
    } finally {
      this.#now = before;
    }
  }

  #holds(visit: Visit): boolean {
    const { rule, parent } = visit;
    const cursor = this.cursorOf(visit);
    // A run asks nothing about a value of the wrong type.
    if (cursor.parent != null && !isObject(cursor.parent)) return true;
    const isSound = cursor.parent && [...(parent.shapes?.values() ?? [])].every(({ holds }) => holds);
    if (isSound) return !!rule.relevance!.call(undefined, cursor.parent, new CallbackContext(cursor, rule));
    // A form asks before it has an object of the right shape, which the condition may count on.
    return askQuietly(rule.relevance!, undefined, cursor.parent ?? {}, cursor, rule) ?? true;
  }

  /** What a schema or the app's own step is given. */
  #inputOf(slot: LazySlot): unknown {
    return slot.isOpened ? this.whole(slot) : slot.value;
  }

  #set(slot: LazySlot, value: unknown): void {
    slot.value = value;
    slot.standIn = undefined;
    slot.unloadMembers();
  }

  /** An object with nothing to clean in it comes as itself, as a callback may compare it with one that it knows. */
  #seeMember(slot: LazySlot): unknown {
    const needsStandIn = Array.isArray(this.settle(slot)) || slot.members || slot.elementWork || slot.standIn;
    return needsStandIn || !canCopy(slot.value) || !this.isRelevant(slot) ? this.see(slot) : this.whole(slot);
  }

  #standInFor(slot: LazySlot, value: Record<PropertyKey, unknown>): unknown {
    // The target stays empty until its keys are wanted, as cleaning may add members and take them away.
    const target = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
    const isMember = (key: string | symbol): key is string =>
      typeof key === 'string' && (Object.hasOwn(value, key) || !(key in value));
    const member = (key: string | symbol): unknown =>
      isMember(key) ? this.#seeMember(slot.member(toKey(key))) : value[key];
    return standIn(target, {
      member,
      has: (key) =>
        member(key) !== undefined || (key in value && this.isRelevant(slot.member(toKey(key as string)))),
      onKeys: () => {
        for (const [key, found] of Object.entries(this.whole(slot) as object)) setMember(target, key, found);
      },
      whole: () => this.whole(slot),
    });
  }
}
