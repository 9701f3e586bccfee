import type { CleanStep, Shape } from '../../model/rule.js';
import type { Key } from '../../paths/path.js';
import type { Slot, Visit, Work } from '../clean/cleaning.js';

/** A condition of `relevantWhen`, with its answer once it has been asked. */
interface Relevance extends Visit<LazySlot> {
  holds?: boolean;
}

/** A slot that keeps the work on it until its value is wanted, and copies nothing. */
export class LazySlot implements Slot {
  value: unknown;
  given: unknown;
  entered: Slot['entered'];
  readonly up: LazySlot | undefined;
  readonly key: Key;
  members: Map<Key, LazySlot> | undefined;

  /** Whether `value` has been read from the object above. */
  isLoaded: boolean;
  isSettling = false;
  /** Whether its members may have been cleaned ahead of the work that is left on it. */
  isOpened = false;
  /** Whether its value may owe something to any part of what was given. */
  isRemade = false;
  /** Whether it stands for an element that its list does not have. */
  isMadeUp = false;
  isUnreadable = false;
  work: Work[] | undefined;
  choices: Work[] | undefined;
  /** The work on each of its elements. */
  elementWork: ((element: LazySlot) => void)[] | undefined;
  /** How much of its list's `elementWork` has been done. */
  elementWorkDone = 0;

  /** Its cleaning steps, also those that had no value to run on. */
  steps: { step: CleanStep; visit: Visit<LazySlot> }[] | undefined;
  relevance: Relevance[] | undefined;
  /** What each schema was given, and whether it held. */
  shapes: Map<Shape, { input: unknown; holds: boolean }> | undefined;
  standIn: unknown;
  /** How much of it has been looked at: its existence and kind, or all of it. */
  read: 'kind' | 'whole' | undefined;

  constructor(value: unknown, up?: LazySlot, key: Key = '') {
    this.value = this.given = value;
    this.up = up;
    this.key = key;
    this.isLoaded = !up;
  }

  member(key: Key): this {
    let member = this.members?.get(key);
    if (!member) (this.members ??= new Map()).set(key, (member = new LazySlot(undefined, this, key)));
    return member as this;
  }

  /** Has its members read again from a new value. */
  unloadMembers(): void {
    this.members?.forEach((member) => {
      member.isLoaded = false;
      member.standIn = undefined;
      member.unloadMembers();
    });
  }
}
