import { isWithin, type Key } from '../../paths/path.js';
import type { Field } from './field.js';
import type { LazySlot } from './lazy-slot.js';

/** A value that was looked at. */
export interface ValueRead {
  /** From the root. The length of a list is at `length` under it. */
  path: readonly Key[];
  /** Whether everything under it counts too. If not, only its existence and its kind do. */
  isWhole: boolean;
}

/** What the questions about a field have read so far, without the objects on the way to it. */
export function readsOf(field: Field): ValueRead[] {
  const reads: ValueRead[] = [];
  const collect = ({ read, members }: LazySlot, path: Key[]): void => {
    if (read === 'whole') return void reads.push({ path, isWhole: true });
    if (read && !(path.length < field.path.length && isWithin(path, field.path)))
      reads.push({ path, isWhole: false });
    members?.forEach((member, key) => (member.isLoaded || member.read) && collect(member, [...path, key]));
  };
  collect(field.cleaning.root.slot, []);
  return reads;
}
