import { isWithin, overlaps, parsePath } from '@polyvalid/core/internal';
import { hasError, type Interest, type Verdict } from './question.js';

/**
 * Whether a verdict answers a call, though checks may be pending. If the call might be a submit, a form that could
 * still turn out valid is answered early only for a field that has just been corrected.
 *
 * @param before The verdict before this one, if some call is waiting for its checks and will bring the final word.
 */
export function answers(verdict: Verdict, { names, isNoSubmit }: Interest, before?: Verdict): boolean {
  if (!verdict.pending.length) return true;
  if (!names) return false;
  const paths = names.map(parsePath);
  const only = paths.length === 1 && paths[0];
  const waitsOn = verdict.pending.filter((pending) => paths.some((path) => overlaps(pending, path)));
  if (waitsOn.length)
    return !!only && hasError(verdict.failures, only) && !waitsOn.some((path) => isWithin(only, path));
  return (
    isNoSubmit || hasError(verdict.failures, []) || (!!only && !!before && hasError(before.failures, only))
  );
}
