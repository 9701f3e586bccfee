import { errorAt } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { useFormState } from 'react-hook-form';
import { FieldMessage } from './field-message.tsx';
import { messageId } from './field-name.ts';

/** A list's own error, as opposed to its rows' errors. */
export function ListMessage({ name }: { name: string }): ReactNode {
  const error = errorAt(useFormState({ name }).errors, name);
  return <FieldMessage name={name} note={error && { tone: 'error', message: error.message }} />;
}

/** A list has no input, so the button that adds to it stands in for one. */
export function listControlProps(name: string): Record<'data-list' | 'aria-describedby', string> {
  return { 'data-list': name, 'aria-describedby': messageId(name) };
}

export function focusListControl(name: string): void {
  document.querySelector<HTMLElement>(`[data-list="${name}"]`)?.focus();
}
