import type { ReactNode } from 'react';
import { Icon } from '../page/icon.tsx';
import { messageId } from './field-name.ts';

export interface Note {
  tone: 'error' | 'warning' | 'pending' | 'hint';
  message: string | undefined;
}

/** It keeps its room while empty, so that a message never moves what the visitor is about to click. */
export function FieldMessage({ name, note }: { name: string; note: Note | undefined }): ReactNode {
  return (
    <p id={messageId(name)} className="message" data-tone={note?.tone} aria-live="polite">
      {note && note.tone !== 'hint' && <Icon name={note.tone} />}
      {note?.message}
    </p>
  );
}
