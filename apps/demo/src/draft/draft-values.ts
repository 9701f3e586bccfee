import * as s from 'valibot';
import { applicationShape, type Application } from '../application/application.ts';
import { blankClaims } from '../steps/claims.ts';

/** Raise it when the values change shape, and make `migrate` convert every earlier version. */
export const VERSION = 3;

const anyVersion = s.looseObject({ steps: s.array(s.looseObject({ kind: s.string() })) });

/** In version 1 every payment was by card, and did not say so. Version 3 asks about claims. */
export function migrate(stored: unknown, version: number): object | undefined {
  if (!s.is(anyVersion, stored)) return undefined;
  const steps = stored.steps.map((step) => {
    if (step.kind === 'payment' && version < 2) return { ...step, method: 'card' };
    return step.kind === 'applicant' ? { hadClaims: false, ...step } : step;
  });
  return { claims: blankClaims(), ...stored, steps };
}

/** The page could not show an unknown kind, provider or field, and saving again would drop it. */
export function isApplication(values: unknown): values is Application {
  return s.is(applicationShape, values);
}
