import type { TypeFault } from '../values/compare.js';
import { isObject } from '../values/read.js';
import type { Params } from './check.js';

/** Gives a field's clean value, or an `Unreadable`. It changes nothing, and gives a clean value back as it is. */
export type Cleaner = (value: unknown, localeTag: string) => unknown;

/** Marks an `Unreadable` from any copy of this package, which `instanceof` would not. */
const UNREADABLE = Symbol.for('polyvalid.unreadable');

/** Why a cleaner could not read a value. */
export class Unreadable {
  readonly [UNREADABLE] = true;

  constructor(
    readonly code: TypeFault,
    /** The catalogue key, where it is not the code. */
    readonly messageKey?: string,
    readonly params?: Params,
  ) {}
}

export function isUnreadable(cleaned: unknown): cleaned is Unreadable {
  return isObject(cleaned) && UNREADABLE in cleaned;
}
