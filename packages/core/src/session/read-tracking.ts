import type { RuleContext } from '../model/context.js';
import { standIn } from '../runtime/stand-in.js';
import { isRecord } from '../values/list.js';
import { isPlain } from '../values/plain.js';
import { isObject, type Holder } from '../values/read.js';
import { fingerprint, isSame, type Fingerprint } from './fingerprint.js';

/** What a callback is given. */
export interface Arguments {
  value: unknown;
  parent: unknown;
  ctx: Omit<RuleContext, 'signal'>;
}

/** One thing that a callback looked at, and what it saw. */
export interface Read {
  /** From the arguments: `['parent', 'country']` or `['ctx', 'context', 'tenant']`. */
  path: readonly PropertyKey[];
  /** Without reading a member, a callback can still list an object's keys, or tell which object it is. */
  aspect: 'contents' | 'keys' | 'identity';
  seen: Fingerprint;
}

function valueAt(args: Arguments, path: Read['path']): unknown {
  let value: unknown = args;
  for (const key of path) value = (value as Holder | undefined)?.[key];
  return value;
}

const isInContext = (path: Read['path']): boolean => path[0] === 'ctx' && path[1] === 'context';

/** What a read would see in these arguments. */
export function see({ path, aspect }: Omit<Read, 'seen'>, args: Arguments): Fingerprint {
  const found = valueAt(args, path);
  if (aspect === 'contents') return fingerprint(found, isInContext(path));
  if (aspect === 'keys') return Object.keys(found ?? {});
  return [isObject(found) && found.constructor, found === args.value, found === args.parent];
}

/** Whether a callback would see the same in these arguments. */
export function isUnchanged(reads: readonly Read[], args: Arguments): boolean {
  return reads.every((read) => isSame(read.seen, see(read, args)));
}

/** Hands out stand-ins for a callback's arguments, which log what is read from them at any time and any depth. */
export class ReadTracker {
  readonly reads: Read[] = [];
  /** One for each object, so that `parent.rows.indexOf(value)` still finds it. */
  readonly #standIns = new Map<unknown, unknown>();

  constructor(readonly args: Arguments) {}

  /** The real value at a path, all of which counts as read. */
  whole(path: Read['path']): unknown {
    const value = valueAt(this.args, path);
    this.#log(path, 'contents');
    this.#standIns.set(value, value);
    return value;
  }

  /** A stand-in for the value at a path. */
  watch(path: Read['path']): unknown {
    const value = valueAt(this.args, path);
    if (!isPlain(value) && (isInContext(path) || !isRecord(value))) {
      this.#log(path, 'contents');
      return value;
    }
    this.#log(path, 'identity');
    if (!this.#standIns.has(value)) this.#standIns.set(value, this.#standInFor(value as Holder, path));
    return this.#standIns.get(value);
  }

  #log(path: Read['path'], aspect: Read['aspect']): void {
    this.reads.push({ path, aspect, seen: see({ path, aspect }, this.args) });
  }

  #standInFor(holder: Holder, path: Read['path']): Holder {
    // A proxy may not stand in for the members of a frozen target.
    const isFrozen = isPlain(holder as unknown) && Object.isFrozen(holder);
    return standIn((isFrozen ? Object.assign(Array.isArray(holder) ? [] : {}, holder) : holder) as Holder, {
      member: (key) => this.watch([...path, key]),
      has: (key) => {
        this.watch([...path, key]);
        return key in holder;
      },
      onKeys: () => this.#log(path, 'keys'),
      whole: () => {
        this.#log(path, 'contents');
        return holder;
      },
    });
  }
}

/** The `ctx` of a tracked callback. */
export class TrackedContext implements RuleContext {
  declare private readonly tracker: ReadTracker;
  declare private readonly request: AbortController;

  constructor(tracker: ReadTracker, request: AbortController) {
    this.tracker = tracker;
    this.request = request;
  }

  get root(): unknown {
    return this.tracker.watch(['ctx', 'root']);
  }

  get context(): unknown {
    return this.tracker.watch(['ctx', 'context']);
  }

  get path(): RuleContext['path'] {
    return this.tracker.whole(['ctx', 'path']) as RuleContext['path'];
  }

  get index(): number | undefined {
    return this.tracker.watch(['ctx', 'index']) as number | undefined;
  }

  get signal(): AbortSignal {
    return this.request.signal;
  }
}
