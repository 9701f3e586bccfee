import type { ReactNode } from 'react';
import { ChoiceField } from '../fields/choice-field.tsx';
import type { FieldsProps } from '../fields/field-name.ts';
import { TextField } from '../fields/text-field.tsx';
import { useText } from '../language/text-context.ts';
import { CONTACT_WAYS, type Applicant } from './step.ts';

export function ApplicantFields({ at }: FieldsProps<Applicant>): ReactNode {
  const { hints } = useText();
  return (
    <>
      <TextField name={at('firstName')} autoComplete="given-name" />
      <TextField name={at('lastName')} autoComplete="family-name" />
      <TextField name={at('email')} inputMode="email" autoComplete="email" hint={hints.email} />
      <TextField name={at('dateOfBirth')} type="date" autoComplete="bday" hint={hints.dateOfBirth} />
      <ChoiceField name={at('contactBy')} choices={CONTACT_WAYS} hint={hints.contactBy} />
      <TextField name={at('phone')} type="tel" autoComplete="tel" placeholder="+1 202 555 0142" />
    </>
  );
}
