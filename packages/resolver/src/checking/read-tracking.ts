import { isObject } from '@polyvalid/core/internal';
import type { RuleContext } from '@polyvalid/core';
import { fingerprint, isSame, type Fingerprint } from '../values/fingerprint.js';
import { isPlain } from '../values/member.js';

/** A callback's arguments. */
export type Arguments = [value: unknown, parent: unknown, ctx: RuleContext];

type Look = (args: Arguments) => unknown;

/** One thing that a callback looked at, and what it saw. */
export type Read = [look: Look, seen: Fingerprint, opaque: boolean | undefined];

/** Whether a callback would see the same in these arguments. */
export function isUnchanged(reads: readonly Read[], args: Arguments): boolean {
  return reads.every(([look, seen, opaque]) => isSame(seen, fingerprint(look(args), opaque)));
}

/**
 * Arguments that log to `reads` what is read from them, at any time and any depth.
 * With `ownsValue` the value is handed over as it is, and the caller answers for all of it.
 */
export function track(args: Arguments, reads: Read[], signal: AbortSignal, ownsValue: boolean): Arguments {
  // One stand-in for each object, so that `parent.rows.indexOf(value)` still finds it.
  const standIns = new Map<unknown, unknown>(ownsValue ? [[args[0], args[0]]] : []);
  const log = (look: Look, opaque?: boolean): unknown =>
    reads.push([look, fingerprint(look(args), opaque), opaque]);

  const watch = (look: Look, opaque?: boolean): never => {
    const value = look(args);
    const plain = isPlain(value);
    if (!plain && (opaque || Object.prototype.toString.call(value) !== '[object Object]')) {
      log(look, opaque);
      return value as never;
    }
    const holder = value as Record<PropertyKey, unknown>;
    const at =
      (key: PropertyKey): Look =>
      (other) =>
        (look(other) as typeof holder | undefined)?.[key];
    // Without reading a member, a callback can still tell an object's class, and whether it is the value or the parent.
    log((other) => {
      const found = look(other);
      return [isObject(found) && found.constructor, found === other[0], found === other[1]];
    }, true);
    if (!standIns.has(holder)) {
      // A proxy may not stand in for the members of a frozen target.
      const target =
        plain && Object.isFrozen(holder) ? (Array.isArray(holder) ? [...holder] : { ...holder }) : holder;
      const traps: ProxyHandler<typeof holder> = {
        get(_, key) {
          if (plain || key === 'constructor' || Object.hasOwn(holder, key)) return watch(at(key), opaque);
          // A method or getter may use private fields, so it gets the real instance, and may read all of it.
          log(look);
          const found = holder[key];
          return typeof found === 'function' ? found.bind(holder) : found;
        },
        has: (_, key) => (watch(at(key), opaque), key in holder),
        ownKeys: () => (log((other) => Object.keys(look(other) ?? {})), Reflect.ownKeys(holder)),
      };
      standIns.set(holder, new Proxy(target as typeof holder, traps));
    }
    return standIns.get(holder) as never;
  };

  const ctx = { signal };
  for (const key of ['root', 'context', 'path', 'index'] as const) {
    Object.defineProperty(ctx, key, { get: () => watch((other) => other[2][key], key === 'context') });
  }
  return [ownsValue ? args[0] : watch((other) => other[0]), watch((other) => other[1]), ctx as RuleContext];
}
