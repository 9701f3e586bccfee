import type { Application } from '../application/application.ts';
import { isSecret } from '../application/secrets.ts';
import { isApplication, isRecord } from '../application/shape.ts';

/** Raise it when the values change shape, and make `parseDraft` convert every earlier version. */
const VERSION = 1;

export interface Draft {
  /** The position of the open step. */
  step: number;
  values: Application;
}

/** Why stored text cannot be opened. */
export type Unreadable = 'corrupt' | 'newer';

export function formatDraft(draft: Draft): string {
  return JSON.stringify({ version: VERSION, ...draft }, (key, value: unknown) =>
    isSecret(key) ? '' : value,
  );
}

/** A draft opens whole or not at all, so that saving it again cannot drop a part. */
export function parseDraft(stored: string): Draft | Unreadable {
  let parsed: unknown;
  try {
    parsed = JSON.parse(stored);
  } catch {
    return 'corrupt';
  }
  if (!isRecord(parsed)) return 'corrupt';
  const { version, step, values } = parsed;
  if (typeof version === 'number' && version > VERSION) return 'newer';
  const hasStep = typeof step === 'number' && Number.isInteger(step) && step >= 0;
  return version === VERSION && hasStep && isApplication(values) ? { step, values } : 'corrupt';
}
