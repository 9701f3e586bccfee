import type { Scope } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { CheckboxField } from '../fields/checkbox-field.tsx';
import { ChoiceField } from '../fields/choice-field.tsx';
import { TextField } from '../fields/text-field.tsx';
import { useText } from '../language/text-context.ts';
import { CONTACT_WAYS, type Applicant } from './step.ts';

export function ApplicantFields({ scope }: { scope: Scope<Applicant> }): ReactNode {
  const { hints } = useText();
  return (
    <>
      <TextField scope={scope.at('firstName')} autoComplete="given-name" />
      <TextField scope={scope.at('lastName')} autoComplete="family-name" />
      <TextField scope={scope.at('email')} inputMode="email" autoComplete="email" hint={hints.email} />
      <TextField scope={scope.at('dateOfBirth')} type="date" autoComplete="bday" hint={hints.dateOfBirth} />
      <ChoiceField scope={scope.at('contactBy')} choices={CONTACT_WAYS} hint={hints.contactBy} />
      <TextField scope={scope.at('phone')} type="tel" autoComplete="tel" placeholder="+1 202 555 0142" />
      <div className="wide">
        <CheckboxField scope={scope.at('hadClaims')} hint={hints.hadClaims} />
      </div>
    </>
  );
}
