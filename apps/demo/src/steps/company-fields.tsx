import type { Scope } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { CheckboxField } from '../fields/checkbox-field.tsx';
import { TextField } from '../fields/text-field.tsx';
import type { Company } from './step.ts';

export function CompanyFields({ scope }: { scope: Scope<Company> }): ReactNode {
  return (
    <>
      <TextField scope={scope.at('companyName')} autoComplete="organization" />
      <TextField scope={scope.at('employees')} inputMode="numeric" />
      <CheckboxField scope={scope.at('vatRegistered')} />
      <TextField scope={scope.at('vatNumber')} placeholder="XX123456789" />
    </>
  );
}
