import { useField, useLimits, useValue, type Scope } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { FieldLabel } from './field-label.tsx';
import { FieldMessage, toneOf } from './field-message.tsx';

/** Longer text, with a counter. It counts the cleaned text against the rule's own limit, so the two cannot disagree. */
export function CountedField({ scope }: { scope: Scope<string | undefined> }): ReactNode {
  const text = useText();
  const field = useField(scope);
  const { maxLength } = useLimits(scope);
  const length = useValue(scope, (cleaned) => cleaned?.length ?? 0);
  return (
    <div className="field wide" data-tone={toneOf(field)}>
      <FieldLabel field={field} />
      <textarea rows={4} {...field.input} />
      <FieldMessage field={field} hint={maxLength ? text.field.counter(length, maxLength) : undefined} />
    </div>
  );
}
