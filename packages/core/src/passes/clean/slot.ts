import type { Definition } from '../../model/rule.js';
import type { Key } from '../../paths/path.js';
import { isRecord } from '../../values/list.js';
import { read } from '../../values/read.js';

/** Whether a value can be copied member by member. A `Date`, a `File` or a `Map` cannot. */
export function canCopy(value: unknown): value is Record<Key, unknown> {
  return Array.isArray(value) || isRecord(value);
}

/** A copy with the same holes or the same prototype. */
export function copyOf(value: object): Record<Key, unknown> {
  if (Array.isArray(value)) return value.slice() as never;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype ? { ...value } : Object.setPrototypeOf({ ...value }, prototype);
}

/** A slot in the value that is being cleaned. Writing to it copies the objects on the way there, each once. */
export class Slot {
  /** What is here now. */
  value: unknown;
  /** What the object above held here. */
  given: unknown;
  /** The validators that have been applied here. One that left rules out is listed as undefined. */
  entered: (Definition | undefined)[] | undefined;
  readonly depth: number;
  readonly #up: Slot | undefined;
  readonly #key: Key;
  #members: Map<Key, Slot> | undefined;
  #copy: Record<Key, unknown> | undefined;

  constructor(value: unknown, up?: Slot, key: Key = '') {
    this.value = this.given = value;
    this.depth = up ? up.depth + 1 : 0;
    this.#up = up;
    this.#key = key;
  }

  member(key: Key): Slot {
    let member = this.#members?.get(key);
    if (!member)
      (this.#members ??= new Map()).set(key, (member = new Slot(read(this.value, [key]), this, key)));
    return member;
  }

  /** Under a missing parent this does nothing: no parent is made up. */
  set(value: unknown): void {
    if (!Object.is(value, this.value) && this.#write(value)) this.#readMembers();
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
    if (this.#up) {
      // A list has no named members. Made up, they would give a recursive validator no end of slots to fill.
      if (typeof this.#key === 'string' && Array.isArray(this.#up.value)) return false;
      const holder = this.#up.ownCopy();
      if (!holder) return false;
      // A new member may be called `__proto__`, or have a setter on its class.
      if (Object.hasOwn(holder, this.#key)) holder[this.#key] = value;
      else
        Object.defineProperty(holder, this.#key, {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
    }
    this.value = value;
    return true;
  }

  #readMembers(): void {
    this.#members?.forEach((member, key) => {
      member.value = member.given = read(this.value, [key]);
      member.#readMembers();
    });
  }
}
