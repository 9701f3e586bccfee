import { useField, type Scope } from '@polyvalid/react-hook-form';
import type { ComponentProps, ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { FieldMessage, toneOf } from './field-message.tsx';

type Attributes = Pick<ComponentProps<'input'>, 'type' | 'inputMode' | 'autoComplete' | 'placeholder'>;

interface TextFieldProps extends Attributes {
  scope: Scope<string | number | undefined>;
  hint?: string;
}

export function TextField({ scope, hint, ...attributes }: TextFieldProps): ReactNode {
  const text = useText();
  const field = useField(scope);
  return (
    <div className="field" data-tone={toneOf(field)}>
      <div className="field-label">
        <label {...field.label}>{text.nameOf(field.name)}</label>
        {field.isRequired && (
          <span className="required" aria-hidden="true">
            *
          </span>
        )}
      </div>
      <input autoComplete="off" {...attributes} {...field.input} />
      <FieldMessage field={field} hint={hint} />
    </div>
  );
}
