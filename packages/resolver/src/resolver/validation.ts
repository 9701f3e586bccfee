import {
  isAdvice,
  isWithin,
  overlaps,
  PathSet,
  type CheckError,
  type RunState,
  type Key,
} from '@polyvalid/core/internal';
import { parseName } from '../values/member.js';
import type { RuleSets } from './request.js';

/** What is known about a form's values. */
export interface Validation extends RunState {
  /** The values that were validated. */
  values: unknown;
}

/** What a call of the resolver wants to know. */
export interface Interest {
  /** The fields that it is about. Without them, it waits for every check. */
  names?: readonly string[] | undefined;
  /** A plain resolver is never told, and so has to treat each call as one that might be a submit. */
  isNoSubmit?: boolean;
  /** The rule sets that it wants after waiting, given those that it would otherwise keep. */
  ruleSets?: (kept: RuleSets, values: unknown) => RuleSets;
}

function hasError({ failures }: Validation, path: readonly Key[]): boolean {
  return failures.some((failure) => !isAdvice(failure) && isWithin(path, failure.path));
}

/**
 * Whether a validation is enough for a call, though checks may be pending. If the call might be a submit, a form that could
 * still turn out valid is settled early only for a field that has just been corrected.
 *
 * @param before The validation before this one, if some call is waiting for its checks and will bring the final word.
 */
export function isEnoughFor(
  validation: Validation,
  { names, isNoSubmit }: Interest,
  before?: Validation,
): boolean {
  if (!validation.pending.length) return true;
  if (!names) return false;
  const pending = new PathSet(validation.pending);
  const only = names.length === 1 && parseName(names[0]!);
  if (names.some((name) => pending.hasWithin(parseName(name)))) return false;
  // A check on an object can only add to the error of a field in it.
  if (names.some((name) => pending.hasAround(parseName(name)))) return !!only && hasError(validation, only);
  return isNoSubmit || hasError(validation, []) || (!!only && !!before && hasError(before, only));
}

/** The exception that keeps a call from ever being settled, if there is one. */
export function faultFor({ faults }: Validation, { names, isNoSubmit }: Interest): CheckError | undefined {
  return faults.find(
    ({ path }) => !isNoSubmit || !path.length || names?.some((name) => overlaps(parseName(name), path)),
  );
}
