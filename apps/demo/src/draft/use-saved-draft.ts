import { useEffect, useRef } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import type { Application, Lookups } from '../application/application.ts';
import { formatDraft } from './draft-format.ts';
import { storeDraft, type DraftNews } from './draft-storage.ts';

/** Saves on every change, with no delay in which a reload could lose a keystroke. Only looking saves nothing. */
export function useSavedDraft(
  { getValues, subscribe }: UseFormReturn<Application, Lookups>,
  step: number,
  onNews: (news: DraftNews) => void,
): void {
  const saved = useRef<string>(undefined);

  useEffect(() => {
    function save(): void {
      const draft = { step, values: getValues() };
      const before = saved.current;
      saved.current = formatDraft(draft);
      if (before === undefined || before === saved.current) return;
      const news = storeDraft(draft);
      if (news) onNews(news);
    }
    save();
    return subscribe({ formState: { values: true }, callback: save });
  }, [getValues, subscribe, step, onNews]);
}
