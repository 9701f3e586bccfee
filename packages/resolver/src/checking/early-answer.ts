import { isAdvice, isWithin, overlaps, parsePath, type Key } from '@polyvalid/core/internal';
import type { Verdict } from './question.js';

function hasError({ failures }: Verdict, path: Key[]): boolean {
  return failures.some((failure) => !isAdvice(failure) && isWithin(path, failure.path));
}

/**
 * Whether a call about `names` can be answered while checks are pending. It might be a submit, so a form that could
 * still turn out valid is answered early only for a field that has just been corrected.
 *
 * @param before The verdict before this one, if some call is waiting for its checks and will bring the final word.
 */
export function canAnswerEarly(
  verdict: Verdict,
  names: readonly string[],
  before: Verdict | undefined,
): boolean {
  const paths = names.map(parsePath);
  const only = paths.length === 1 && paths[0];
  const waitsOn = verdict.pending.filter((pending) => paths.some((path) => overlaps(pending, path)));
  if (waitsOn.length)
    return !!only && hasError(verdict, only) && !waitsOn.some((path) => isWithin(only, path));
  return hasError(verdict, []) || (!!only && !!before && hasError(before, only));
}
