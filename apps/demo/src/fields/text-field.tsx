import { useField, type Scope } from '@polyvalid/react-hook-form';
import type { ComponentProps, ReactNode } from 'react';
import { FieldLabel } from './field-label.tsx';
import { FieldMessage, toneOf } from './field-message.tsx';

type Attributes = Pick<ComponentProps<'input'>, 'type' | 'inputMode' | 'autoComplete' | 'placeholder'>;

interface TextFieldProps extends Attributes {
  scope: Scope<string | number | undefined>;
  hint?: string;
}

/** It shows only while the rules say that its field is relevant. */
export function TextField({ scope, hint, ...attributes }: TextFieldProps): ReactNode {
  const field = useField(scope);
  if (!field.isRelevant) return null;
  return (
    <div className="field" data-tone={toneOf(field)}>
      <FieldLabel field={field} />
      <input autoComplete="off" {...attributes} {...field.input} />
      <FieldMessage field={field} hint={hint} />
    </div>
  );
}
