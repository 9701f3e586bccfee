import type { UseDraftReturn } from '@polyvalid/react-hook-form';
import { useState, type ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';

/** Byte by byte, because `encodeURIComponent` throws on text that was cut off in the middle of a character. */
function asFile(stored: string): string {
  const bytes = Array.from(
    new TextEncoder().encode(stored),
    (byte) => `%${byte.toString(16).padStart(2, '0')}`,
  );
  return `data:text/plain;charset=utf-8,${bytes.join('')}`;
}

export function DraftNotice({ draft, isSaved }: { draft: UseDraftReturn; isSaved: boolean }): ReactNode {
  const text = useText();
  const [isDismissed, setDismissed] = useState(false);
  const { status, unreadableText } = draft;
  if (status === 'none' || isDismissed) return null;
  const isGood = status === 'restored';
  return (
    <div className="notice" data-tone={isGood ? 'good' : 'warning'} role={isGood ? 'status' : 'alert'}>
      <Icon name={isGood ? 'check' : 'warning'} />
      <p>
        {isGood && isSaved ? text.saved.restored : text.draft[status]}{' '}
        {unreadableText !== undefined && (
          <a download="draft.txt" href={asFile(unreadableText)}>
            {text.draft.download}
          </a>
        )}
      </p>
      <button
        type="button"
        className="icon-button"
        aria-label={text.undo.dismiss}
        onClick={() => setDismissed(true)}
      >
        <Icon name="close" />
      </button>
    </div>
  );
}
