import { useControlledField, type Scope } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { FieldMessage, toneOf } from './field-message.tsx';

interface CheckboxFieldProps {
  scope: Scope<boolean | undefined>;
  hint?: string;
}

export function CheckboxField({ scope, hint }: CheckboxFieldProps): ReactNode {
  const text = useText();
  const field = useControlledField(scope);
  return (
    <div className="field checkbox" data-tone={toneOf(field)}>
      <label>
        <input
          type="checkbox"
          {...field.input}
          checked={!!field.value}
          onChange={({ target }) => field.onChange(target.checked)}
        />
        {text.nameOf(field.name)}
      </label>
      <FieldMessage field={field} hint={hint} />
    </div>
  );
}
