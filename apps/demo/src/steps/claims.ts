import * as s from 'valibot';
import { amount } from './step.ts';

/** The one step that is no row of the list. */
export const claimsShape = s.strictObject({
  latestClaim: s.optional(s.string()),
  claimsCost: amount,
  story: s.string(),
});

export type Claims = s.InferOutput<typeof claimsShape>;

export function blankClaims(): Claims {
  return { latestClaim: '', claimsCost: '', story: '' };
}
