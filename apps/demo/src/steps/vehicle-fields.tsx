import type { ReactNode } from 'react';
import type { FieldsProps } from '../fields/field-name.ts';
import { TextField } from '../fields/text-field.tsx';
import { useText } from '../language/text-context.ts';
import type { Vehicle } from './step.ts';

export function VehicleFields({ at }: FieldsProps<Vehicle>): ReactNode {
  const { hints } = useText();
  return (
    <>
      <TextField name={at('model')} />
      <TextField name={at('plate')} hint={hints.plate} />
      <TextField name={at('coverStart')} type="date" />
      <TextField name={at('coverEnd')} type="date" />
      <TextField name={at('yearlyDistance')} inputMode="numeric" hint={hints.yearlyDistance} />
    </>
  );
}
