import { formatDraft, parseDraft, type Draft, type Unreadable } from './draft-format.ts';

export const DRAFT_KEY = 'polyvalid-demo:draft';

/** What the visitor should be told about their draft. */
export type DraftNews = { kind: 'restored' | 'unavailable' } | { kind: Unreadable; stored: string };

export interface Opened {
  draft?: Draft;
  news?: DraftNews;
}

export function openDraft(): Opened {
  try {
    const stored = localStorage.getItem(DRAFT_KEY);
    if (stored === null) return {};
    const draft = parseDraft(stored);
    return typeof draft === 'string'
      ? { news: { kind: draft, stored } }
      : { draft, news: { kind: 'restored' } };
  } catch {
    // Where storage is blocked, even naming `localStorage` throws.
    return { news: { kind: 'unavailable' } };
  }
}

function setAside(stored: string): void {
  for (let copy = 1; ; copy++) {
    const key = `${DRAFT_KEY}:kept-${copy}`;
    if ((localStorage.getItem(key) ?? stored) === stored) return localStorage.setItem(key, stored);
  }
}

/**
 * Saves a draft, or removes it when given none. Text that this release cannot open is first copied to a key of
 * its own. That is checked on every write, because another tab may run a newer release.
 */
export function storeDraft(draft: Draft | undefined): DraftNews | undefined {
  try {
    const { news } = openDraft();
    const unreadable = news && 'stored' in news ? news : undefined;
    if (unreadable) setAside(unreadable.stored);
    if (draft) localStorage.setItem(DRAFT_KEY, formatDraft(draft));
    else localStorage.removeItem(DRAFT_KEY);
    return unreadable;
  } catch {
    return { kind: 'unavailable' };
  }
}
