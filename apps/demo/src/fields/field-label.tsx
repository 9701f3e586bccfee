import type { UseFieldReturn } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { useText } from '../language/text-context.ts';

type Labelled = Pick<UseFieldReturn<unknown>, 'name' | 'label' | 'isRequired'>;

export function FieldLabel({ field }: { field: Labelled }): ReactNode {
  const text = useText();
  return (
    <div className="field-label">
      <label {...field.label}>{text.nameOf(field.name)}</label>
      {field.isRequired && (
        <span className="required" aria-hidden="true">
          *
        </span>
      )}
    </div>
  );
}
