import type { ReactNode } from 'react';
import { useFormState } from 'react-hook-form';
import { useText } from '../language/text-context.ts';
import { Icon } from './icon.tsx';

/** Says which application is open, and whether it still is as the server has it. */
export function SavedNotice({ reference, onRevert }: { reference: string; onRevert: () => void }): ReactNode {
  const text = useText().saved;
  const { isDirty } = useFormState();
  return (
    <div className="notice saved" data-tone={isDirty ? 'warning' : 'good'}>
      <Icon name={isDirty ? 'warning' : 'check'} />
      <p>
        <output>{isDirty ? text.changed(reference) : text.unchanged(reference)}</output>
      </p>
      <button
        type="button"
        className="button small"
        aria-disabled={!isDirty}
        onClick={isDirty ? onRevert : undefined}
      >
        {text.revert}
      </button>
    </div>
  );
}
