import type { Key } from '../../paths/path.js';
import { canCopy, isNamedInList, copyOf, setMember } from '../../values/copy.js';
import { isObject, read } from '../../values/read.js';
import type { Slot, Work } from './cleaning.js';

/** A slot that writes through: setting it copies the objects on the way there, each once. */
export class WritingSlot implements Slot {
  value: unknown;
  given: unknown;
  entered: Slot['entered'];
  isUnreadable = false;
  /** Whether `relevantWhen` has left it out. */
  isOmitted = false;
  /** How many conditions of `relevantWhen` are still to be asked, and the work that waits for them. */
  undecided = 0;
  held: Work[] | undefined;
  readonly depth: number;
  readonly up: WritingSlot | undefined;
  readonly #key: Key;
  #members: Map<Key, WritingSlot> | undefined;
  #copy: Record<Key, unknown> | undefined;

  constructor(value: unknown, up?: WritingSlot, key: Key = '') {
    this.value = this.given = value;
    this.depth = up ? up.depth + 1 : 0;
    this.up = up;
    this.#key = key;
  }

  member(key: Key): this {
    let member = this.#members?.get(key);
    if (!member)
      (this.#members ??= new Map()).set(key, (member = new WritingSlot(read(this.value, [key]), this, key)));
    return member as this;
  }

  /** Under a missing parent this does nothing: no parent is made up. */
  set(value: unknown): void {
    if (!Object.is(value, this.value) && this.#write(value)) this.#readMembers();
  }

  /** Takes the member out of its object for good. */
  omit(): void {
    const up = this.up!;
    if (isObject(up.value) && Object.hasOwn(up.value, this.#key)) delete up.ownCopy()?.[this.#key];
    this.#readFrom(up);
    // Its class may have a getter, which only a member of its own can hide.
    this.set(undefined);
    this.isOmitted = true;
  }

  /** The object here, as a copy that may be changed. Undefined if there is none that can be copied. */
  ownCopy(): Record<Key, unknown> | undefined {
    if (this.#copy !== this.value) {
      const copy = canCopy(this.value) && copyOf(this.value);
      this.#copy = copy && this.#write(copy) ? copy : undefined;
    }
    return this.#copy;
  }

  #write(value: unknown): boolean {
    const { up } = this;
    if (up) {
      const holder = !this.isOmitted && !isNamedInList(up.value, this.#key) && up.ownCopy();
      if (!holder) return false;
      setMember(holder, this.#key, value);
    }
    this.value = value;
    return true;
  }

  #readFrom(up: WritingSlot): void {
    this.value = this.given = read(up.value, [this.#key]);
    this.#readMembers();
  }

  #readMembers(): void {
    this.#members?.forEach((member) => member.#readFrom(this));
  }
}
