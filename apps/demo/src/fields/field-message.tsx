import type { UseFieldReturn } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';

/** What the hooks for a field, a variant and a list all give. */
export type Noted = Pick<UseFieldReturn<unknown>, 'note' | 'error'> & {
  warning?: string;
  isChecking?: boolean;
};

/** The most pressing thing that there is to say. */
export function toneOf({ error, isChecking, warning }: Noted): 'error' | 'pending' | 'warning' | undefined {
  if (error !== undefined) return 'error';
  if (isChecking) return 'pending';
  return warning ? 'warning' : undefined;
}

/** It keeps its room while empty, so that a message never moves what the visitor is about to click. */
export function FieldMessage({ field, hint }: { field: Noted; hint?: string }): ReactNode {
  const { checking } = useText().field;
  const tone = toneOf(field);
  return (
    <p {...field.note} className="message" data-tone={tone}>
      {tone && <Icon name={tone} />}
      {tone === 'pending' ? checking : (field.error ?? field.warning ?? hint)}
    </p>
  );
}
