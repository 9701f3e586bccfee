import type { ReactNode } from 'react';
import { ChoiceField } from '../fields/choice-field.tsx';
import type { FieldsProps } from '../fields/field-name.ts';
import { TextField } from '../fields/text-field.tsx';
import { useText } from '../language/text-context.ts';
import { BILLING_PERIODS, type Payment } from './step.ts';

// A real form would set `autoComplete="cc-number"`. A demo should not offer to fill in a real card.
export function PaymentFields({ at }: FieldsProps<Payment>): ReactNode {
  const { hints } = useText();
  return (
    <>
      <TextField name={at('cardholder')} />
      <TextField name={at('cardNumber')} inputMode="numeric" hint={hints.cardNumber} />
      <TextField name={at('expiry')} placeholder="08/35" />
      <ChoiceField name={at('billing')} choices={BILLING_PERIODS} />
    </>
  );
}
