import { memoize } from '../../values/memoize.js';

/** An array whose elements are cleaned when they are read. `isRequired` is asked for each row, and reads few. */
export function lazyList(items: readonly unknown[], cleanedAt: (index: number) => unknown): unknown {
  const at = memoize(cleanedAt);
  // A proxy may not stand in for the members of a frozen target.
  return new Proxy(Object.isFrozen(items) ? items.slice() : items, {
    get: (_, key) => (typeof key === 'string' && (+key) in items ? at(+key) : items[key as never]),
  });
}
