import { useVariant, type Scope } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { ChoiceField, Radios } from '../fields/choice-field.tsx';
import { TextField } from '../fields/text-field.tsx';
import { useText } from '../language/text-context.ts';
import { BILLING_PERIODS, BLANK_PAYMENTS, type Payment } from './step.ts';

// A real form would set `autoComplete="cc-number"`. A demo should not offer to fill in a real card.
export function PaymentFields({ scope }: { scope: Scope<Payment> }): ReactNode {
  const { fields, hints } = useText();
  const payment = useVariant(scope, 'method', BLANK_PAYMENTS);
  return (
    <>
      <Radios
        legend={fields.method}
        field={payment}
        radio={payment.radio}
        choices={payment.tags}
        hint={hints.method}
      />
      <ChoiceField scope={scope.at('billing')} choices={BILLING_PERIODS} />
      {payment.tag === 'card' && (
        <>
          <TextField scope={payment.scope.at('cardholder')} />
          <TextField scope={payment.scope.at('cardNumber')} inputMode="numeric" hint={hints.cardNumber} />
          <TextField scope={payment.scope.at('expiry')} placeholder="08/35" />
        </>
      )}
      {payment.tag === 'bank' && (
        <>
          <TextField scope={payment.scope.at('accountHolder')} />
          <TextField scope={payment.scope.at('iban')} hint={hints.iban} />
        </>
      )}
    </>
  );
}
