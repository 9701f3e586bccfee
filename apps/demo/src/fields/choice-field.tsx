import type { ReactNode } from 'react';
import type { Words } from '../language/en.ts';
import { useText } from '../language/text-context.ts';
import { FieldMessage } from './field-message.tsx';
import { useField } from './use-field.ts';

interface ChoiceFieldProps {
  name: string;
  choices: readonly (keyof Words['choices'])[];
  hint?: string;
}

export function ChoiceField({ name, choices, hint }: ChoiceFieldProps): ReactNode {
  const text = useText();
  const { label, note, input } = useField(name, hint);
  return (
    <fieldset className="field">
      <legend className="field-label">{label}</legend>
      <div className="choices">
        {choices.map((choice) => (
          <label key={choice}>
            <input type="radio" value={choice} {...input} />
            {text.choices[choice]}
          </label>
        ))}
      </div>
      <FieldMessage name={name} note={note} />
    </fieldset>
  );
}
