import type { ComponentProps, ReactNode } from 'react';
import { FieldMessage } from './field-message.tsx';
import { useField } from './use-field.ts';

interface TextFieldProps extends Pick<
  ComponentProps<'input'>,
  'type' | 'inputMode' | 'autoComplete' | 'placeholder'
> {
  name: string;
  hint?: string;
}

export function TextField({ name, hint, ...attributes }: TextFieldProps): ReactNode {
  const { label, isRequired, note, input } = useField(name, hint);
  return (
    <div className="field" data-tone={note?.tone}>
      <div className="field-label">
        <label htmlFor={name}>{label}</label>
        {isRequired && (
          <span className="required" aria-hidden="true">
            *
          </span>
        )}
      </div>
      <input id={name} autoComplete="off" aria-required={isRequired} {...attributes} {...input} />
      <FieldMessage name={name} note={note} />
    </div>
  );
}
