import { useField, type Scope } from '@polyvalid/react-hook-form';
import type { ComponentProps, ReactNode } from 'react';
import type { Words } from '../language/en.ts';
import { useText } from '../language/text-context.ts';
import { FieldMessage, type Noted } from './field-message.tsx';

type Choice = keyof Words['choices'];

interface ChoiceFieldProps<C extends Choice> {
  scope: Scope<C>;
  choices: readonly C[];
  hint?: string;
}

export function ChoiceField<C extends Choice>({ scope, ...rest }: ChoiceFieldProps<C>): ReactNode {
  const text = useText();
  const field = useField<Choice>(scope);
  return (
    <Radios legend={text.nameOf(field.name)} field={field} radio={(one) => field.choice(one)} {...rest} />
  );
}

interface RadiosProps<C extends Choice> extends Omit<ChoiceFieldProps<C>, 'scope'> {
  legend: string;
  field: Noted;
  radio: (choice: C) => ComponentProps<'input'>;
}

/** Radio buttons for a field's values, or for a variant's tags. */
export function Radios<C extends Choice>({ legend, field, radio, choices, hint }: RadiosProps<C>): ReactNode {
  const text = useText();
  return (
    <fieldset className="field">
      <legend className="field-label">{legend}</legend>
      <div className="choices">
        {choices.map((choice) => (
          <label key={choice}>
            <input type="radio" {...radio(choice)} />
            {text.choices[choice]}
          </label>
        ))}
      </div>
      <FieldMessage field={field} hint={hint} />
    </fieldset>
  );
}
