// The text that a draft is stored as. docs/drafts.md describes it, and what has been released must open for ever.
import {
  isRecord,
  readValues,
  writeValues,
  type Gap,
  type Revive,
  type WriteOptions,
} from './stored-values.js';

const FORMAT = 1;

export interface Draft {
  savedAt: Date | undefined;
  /** The locale that the text among the values was entered in. */
  localeTag: string | undefined;
  step: string | undefined;
  values: Record<string, unknown>;
}

export interface ReadDraft extends Draft {
  gaps: Gap[];
}

export interface ReadOptions {
  version: number;
  migrate?: ((stored: unknown, version: number) => unknown) | undefined;
  accept?: ((values: unknown) => boolean) | undefined;
  revive?: Revive | undefined;
}

export function writeDraft(draft: Draft, version: number, options: WriteOptions): string {
  const { savedAt, localeTag: locale, step } = draft;
  const values = writeValues(draft.values, options);
  return JSON.stringify({ format: FORMAT, version, savedAt, locale, step, values });
}

const isTextOrMissing = (value: unknown): value is string | undefined =>
  value === undefined || typeof value === 'string';

function parse(text: string, options: ReadOptions): ReadDraft | undefined {
  const stored: unknown = JSON.parse(text);
  if (!isRecord(stored) || stored.format !== FORMAT) return undefined;
  const { version, savedAt: time, locale, step } = stored;
  if (typeof version !== 'number' || version > options.version) return undefined;
  if (!isTextOrMissing(locale) || !isTextOrMissing(step) || !isTextOrMissing(time)) return undefined;
  const savedAt = time === undefined ? undefined : new Date(time);
  if (savedAt && Number.isNaN(+savedAt)) return undefined;

  const { values: asStored, gaps } = readValues(stored.values, options.revive);
  const values = version < options.version ? options.migrate?.(asStored, version) : asStored;
  if (!isRecord(values) || (options.accept && !options.accept(values))) return undefined;
  return { savedAt, localeTag: locale, step, values, gaps };
}

/** A draft opens whole or not at all, so that saving it again cannot drop a part. This never throws. */
export function readDraft(text: string, options: ReadOptions): ReadDraft | undefined {
  try {
    return parse(text, options);
  } catch {
    return undefined;
  }
}

/** The text of a readable draft, with another step open. */
export function withStep(text: string, step: string | undefined): string {
  return JSON.stringify({ ...JSON.parse(text), step });
}

/** Whether stored text is this readable draft, whichever step it has open. */
export function isSameDraft(stored: string, readable: string): boolean {
  try {
    return withStep(stored, undefined) === withStep(readable, undefined);
  } catch {
    return false;
  }
}
