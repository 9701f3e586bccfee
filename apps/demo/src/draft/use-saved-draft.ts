import { useEffect, useRef, useState } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import type { Application, Lookups } from '../application/application.ts';
import { formatDraft } from './draft-format.ts';
import { storeDraft, type DraftNews, type Opened } from './draft-storage.ts';

/**
 * Saves on every change, with no delay in which a reload could lose a keystroke.
 * Returns what the visitor should be told, and the function that dismisses it.
 */
export function useSavedDraft(
  { getValues, subscribe }: UseFormReturn<Application, Lookups>,
  step: number,
  opened: Opened,
): [DraftNews | undefined, () => void] {
  const [news, setNews] = useState(opened.news);
  const told = useRef(opened.news?.kind);
  const saved = useRef<string>(undefined);
  const hasDraft = useRef(!!opened.draft);

  useEffect(() => {
    function save(): void {
      // Until there is a draft, turning pages is no reason to start one.
      const print = formatDraft({ step: hasDraft.current ? step : 0, values: getValues() });
      const isChanged = print !== (saved.current ?? print);
      saved.current = print;
      if (!isChanged) return;
      hasDraft.current = true;
      const latest = storeDraft({ step, values: getValues() });
      if (latest && latest.kind !== told.current) setNews(latest);
      told.current = latest?.kind;
    }
    save();
    return subscribe({ formState: { values: true }, callback: save });
  }, [getValues, subscribe, step]);

  return [news, () => setNews(undefined)];
}
