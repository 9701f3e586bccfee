import * as s from 'valibot';
import { applicationShape, type Application } from '../application/application.ts';
import { isSecret } from '../application/secrets.ts';

/** Raise it when the values change shape, and make `parseDraft` convert every earlier version. */
const VERSION = 2;

const versioned = s.looseObject({ version: s.pipe(s.number(), s.integer(), s.minValue(1)) });
const draftShape = s.object({
  step: s.pipe(s.number(), s.integer(), s.minValue(0)),
  values: applicationShape,
});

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
  if (!s.is(versioned, parsed)) return 'corrupt';
  if (parsed.version > VERSION) return 'newer';
  const draft = {
    step: parsed.step,
    values: parsed.version === 1 ? fromVersion1(parsed.values) : parsed.values,
  };
  return s.is(draftShape, draft) ? draft : 'corrupt';
}

/** In version 1 every payment was by card, and did not say so. */
function fromVersion1(values: unknown): unknown {
  if (!s.is(s.object({ steps: s.array(s.object({ kind: s.string() })) }), values)) return values;
  const steps = values.steps.map((step) => (step.kind === 'payment' ? { ...step, method: 'card' } : step));
  return { ...values, steps };
}
