import * as s from 'valibot';
import { blankClaims, claimsShape } from '../steps/claims.ts';
import { blankStep, stepShape } from '../steps/step.ts';

/** What JSON from a request or from storage must be, before any rule sees it. */
export const applicationShape = s.strictObject({
  steps: s.array(stepShape),
  claims: s.optional(claimsShape),
  confirmed: s.boolean(),
});

/** The whole form: an application for vehicle insurance. */
export type Application = s.InferOutput<typeof applicationShape>;

/** An application that the server has on file. */
export interface SavedApplication {
  reference: string;
  application: Application;
}

/** What the rules cannot know by themselves. The page asks the server, and the server asks its records. */
export interface Lookups {
  isEmailFree: (email: string, signal: AbortSignal) => Promise<boolean>;
}

export function blankApplication(): Application {
  const kinds = ['applicant', 'company', 'vehicle', 'notifications', 'payment'] as const;
  return { steps: kinds.map(blankStep), claims: blankClaims(), confirmed: false };
}
