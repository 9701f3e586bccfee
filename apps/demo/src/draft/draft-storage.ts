import type { DraftStorage } from '@polyvalid/react-hook-form';
import * as s from 'valibot';
import { slugsOf } from '../wizard/pages.ts';
import { isApplication, migrate } from './draft-values.ts';

export const DRAFT_KEY = 'polyvalid-demo:draft';

/** Versions 1 and 2 were not written by `useDraft`, and name their step by its position. */
const ownFormat = s.pipe(
  s.string(),
  s.parseJson(),
  s.object({
    version: s.picklist([1, 2]),
    step: s.pipe(s.number(), s.integer(), s.minValue(0)),
    values: s.unknown(),
  }),
);

/** Any other text stays as it is, so that a draft which cannot be opened is kept and downloaded unchanged. */
function inLibraryFormat(text: string | null): string | null {
  const { success, output } = s.safeParse(ownFormat, text);
  if (!success) return text;
  const { version, step, values } = output;
  const migrated = migrate(values, version);
  if (!isApplication(migrated)) return text;
  const slug = slugsOf(migrated.steps.map(({ kind }) => kind))[step] ?? 'review';
  return JSON.stringify({ format: 1, version, step: slug, values });
}

export const draftStorage: DraftStorage = {
  getItem: (key) => inLibraryFormat(localStorage.getItem(key)),
  setItem: (key, text) => localStorage.setItem(key, text),
  // Sending an application discards its draft, but the visitor was told that an unreadable one is kept.
  removeItem(key) {
    if (!key.includes(':kept-')) localStorage.removeItem(key);
  },
};
