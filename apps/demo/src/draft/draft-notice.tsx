import type { ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import type { DraftNews } from './draft-storage.ts';

/** Byte by byte, because `encodeURIComponent` throws on text that was cut off in the middle of a character. */
function asFile(stored: string): string {
  const bytes = Array.from(
    new TextEncoder().encode(stored),
    (byte) => `%${byte.toString(16).padStart(2, '0')}`,
  );
  return `data:text/plain;charset=utf-8,${bytes.join('')}`;
}

export function DraftNotice({ news, onDismiss }: { news: DraftNews; onDismiss: () => void }): ReactNode {
  const text = useText();
  const isGood = news.kind === 'restored';
  return (
    <div className="notice" data-tone={isGood ? 'good' : 'warning'} role={isGood ? 'status' : 'alert'}>
      <Icon name={isGood ? 'check' : 'warning'} />
      <p>
        {text.draft[news.kind]}{' '}
        {'stored' in news && (
          <a download="draft.txt" href={asFile(news.stored)}>
            {text.draft.download}
          </a>
        )}
      </p>
      <button type="button" className="icon-button" aria-label={text.undo.dismiss} onClick={onDismiss}>
        <Icon name="close" />
      </button>
    </div>
  );
}
