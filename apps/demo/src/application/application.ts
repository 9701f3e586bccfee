import { blankStep, type Step } from '../steps/step.ts';

/** The whole form: an application for vehicle insurance. */
export interface Application {
  steps: Step[];
  confirmed: boolean;
}

/** What the rules cannot know by themselves. The page asks the server, and the server asks its records. */
export interface Lookups {
  isEmailFree: (email: string, signal: AbortSignal) => Promise<boolean>;
}

export function blankApplication(): Application {
  const kinds = ['applicant', 'company', 'vehicle', 'notifications', 'payment'] as const;
  return { steps: kinds.map(blankStep), confirmed: false };
}
