import { today, validator } from '@polyvalid/core';
import { localDate, localNumber } from '@polyvalid/core/local';
import type { Claims } from './claims.ts';

export const claimsValidator = validator<Claims>((v) => {
  v.ruleLevelCascadeMode = 'stop';

  // Typed as 3/31/2026 or 31.03.2026, and sent as 2026-03-31.
  v.ruleFor((x) => x.latestClaim)
    .asDay(localDate)
    .notEmpty()
    .lessThanOrEqualTo(today);

  v.ruleFor((x) => x.claimsCost)
    .asNumber(localNumber)
    .notEmpty()
    .greaterThan(0)
    .precisionScale(9, 2);

  // The counter under the field reads this limit.
  v.ruleFor((x) => x.story)
    .trim()
    .notEmpty()
    .maximumLength(200);
});
