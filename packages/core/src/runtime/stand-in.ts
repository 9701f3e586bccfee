import { isPlain } from '../values/plain.js';
import type { Holder } from '../values/read.js';

/** Hears of what a callback reads from an object, and says what it finds. */
export interface Watcher {
  member(key: string | symbol): unknown;
  has(key: string | symbol): boolean;
  /** Called before the target's keys are looked at. */
  onKeys(): void;
  /** The real object, all of which then counts as read. */
  whole(): unknown;
}

/** A stand-in for an object, through which every read of a callback is known. */
export function standIn(target: Holder, watcher: Watcher): Holder {
  const plain = isPlain(target as unknown);
  // Listing an object's keys also asks about each of them.
  let areKeysRead = false;
  const readKeys = (): Holder => {
    if (!areKeysRead) watcher.onKeys();
    areKeysRead = true;
    return target;
  };
  return new Proxy(target, {
    get(_, key) {
      if (plain || key === 'constructor' || Object.hasOwn(target, key) || !(key in target))
        return watcher.member(key);
      // A method or getter may use private fields, so it gets the real instance, and may read all of it.
      const instance = watcher.whole() as Holder;
      const found = instance[key];
      return typeof found === 'function' ? found.bind(instance) : found;
    },
    has: (_, key) => watcher.has(key),
    getOwnPropertyDescriptor(_, key) {
      // That one member is there says nothing about the others.
      const isKnown = !areKeysRead && key !== 'length' && Object.hasOwn(target, key) && watcher.has(key);
      return Reflect.getOwnPropertyDescriptor(isKnown ? target : readKeys(), key);
    },
    ownKeys: () => Reflect.ownKeys(readKeys()),
  });
}
