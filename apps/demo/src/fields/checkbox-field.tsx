import type { ReactNode } from 'react';
import { FieldMessage } from './field-message.tsx';
import { useField } from './use-field.ts';

export function CheckboxField({ name }: { name: string }): ReactNode {
  const { label, isRequired, note, input } = useField(name);
  return (
    <div className="field checkbox" data-tone={note?.tone}>
      <label>
        <input type="checkbox" aria-required={isRequired} {...input} />
        {label}
      </label>
      <FieldMessage name={name} note={note} />
    </div>
  );
}
