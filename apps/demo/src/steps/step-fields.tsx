import type { ComponentType, ReactNode } from 'react';
import { fieldsUnder, type FieldsProps } from '../fields/field-name.ts';
import { ApplicantFields } from './applicant-fields.tsx';
import { CompanyFields } from './company-fields.tsx';
import { NotificationsFields } from './notifications-fields.tsx';
import { PaymentFields } from './payment-fields.tsx';
import type { Step, StepKind } from './step.ts';
import { VehicleFields } from './vehicle-fields.tsx';

const FIELDS: { [Kind in StepKind]: ComponentType<FieldsProps<Extract<Step, { kind: Kind }>>> } = {
  applicant: ApplicantFields,
  company: CompanyFields,
  vehicle: VehicleFields,
  notifications: NotificationsFields,
  payment: PaymentFields,
};

export function StepFields({ kind, index }: { kind: StepKind; index: number }): ReactNode {
  const Fields = FIELDS[kind];
  return (
    <div className="fields">
      <Fields at={fieldsUnder(`steps.${index}`)} />
    </div>
  );
}
