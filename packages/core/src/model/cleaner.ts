import type { TypeFault } from '../values/compare.js';
import type { Params } from './check.js';

/** Gives a field's clean value, or an `Unreadable`. It changes nothing, and gives a clean value back as it is. */
export type Cleaner = (value: unknown, localeTag: string) => unknown;

/** Why a cleaner could not read a value. */
export class Unreadable {
  constructor(
    readonly code: TypeFault,
    /** The catalogue key, where it is not the code. */
    readonly messageKey?: string,
    readonly params?: Params,
  ) {}
}
