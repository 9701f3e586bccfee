import { useVariant, type Scope } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { ChannelList } from '../channels/channel-list.tsx';
import { ApplicantFields } from './applicant-fields.tsx';
import { CompanyFields } from './company-fields.tsx';
import { PaymentFields } from './payment-fields.tsx';
import type { Step } from './step.ts';
import { VehicleFields } from './vehicle-fields.tsx';

export function StepFields({ scope }: { scope: Scope<Step> }): ReactNode {
  const step = useVariant(scope, 'kind');
  return (
    <div className="fields">
      {step.tag === 'applicant' && <ApplicantFields scope={step.scope} />}
      {step.tag === 'company' && <CompanyFields scope={step.scope} />}
      {step.tag === 'vehicle' && <VehicleFields scope={step.scope} />}
      {step.tag === 'notifications' && <ChannelList scope={step.scope.at('channels')} />}
      {step.tag === 'payment' && <PaymentFields scope={step.scope} />}
    </div>
  );
}
