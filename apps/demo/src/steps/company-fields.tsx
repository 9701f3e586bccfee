import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { CheckboxField } from '../fields/checkbox-field.tsx';
import type { FieldsProps } from '../fields/field-name.ts';
import { TextField } from '../fields/text-field.tsx';
import type { Company } from './step.ts';

export function CompanyFields({ at }: FieldsProps<Company>): ReactNode {
  const vatRegistered: unknown = useWatch({ name: at('vatRegistered') });
  return (
    <>
      <TextField name={at('companyName')} autoComplete="organization" />
      <TextField name={at('employees')} inputMode="numeric" />
      <CheckboxField name={at('vatRegistered')} />
      {vatRegistered === true && <TextField name={at('vatNumber')} placeholder="XX123456789" />}
    </>
  );
}
