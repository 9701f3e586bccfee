import * as s from 'valibot';
import { channelShape } from '../channels/all-providers.ts';

export const CONTACT_WAYS = ['email', 'phone'] as const;
export const BILLING_PERIODS = ['monthly', 'yearly'] as const;

/** Text as it is typed and saved, and a number once it is cleaned. A blank is then left out. */
export const amount = s.optional(s.union([s.string(), s.number()]));
const payment = { kind: s.literal('payment'), billing: s.picklist(BILLING_PERIODS) };

// Dates stay text, as inputs deliver them: a `Date` in JSON would name another day in another time zone.
export const stepShape = s.variant('kind', [
  s.strictObject({
    kind: s.literal('applicant'),
    firstName: s.string(),
    lastName: s.string(),
    email: s.string(),
    dateOfBirth: s.string(),
    contactBy: s.picklist(CONTACT_WAYS),
    phone: s.string(),
    hadClaims: s.optional(s.boolean()),
  }),
  s.strictObject({
    kind: s.literal('company'),
    companyName: s.string(),
    employees: amount,
    vatRegistered: s.boolean(),
    vatNumber: s.optional(s.string()),
  }),
  s.strictObject({
    kind: s.literal('vehicle'),
    model: s.string(),
    plate: s.string(),
    coverStart: s.string(),
    coverEnd: s.string(),
    yearlyDistance: amount,
  }),
  s.strictObject({ kind: s.literal('notifications'), channels: s.array(channelShape) }),
  s.variant('method', [
    s.strictObject({
      ...payment,
      method: s.literal('card'),
      cardholder: s.string(),
      cardNumber: s.string(),
      expiry: s.string(),
    }),
    s.strictObject({ ...payment, method: s.literal('bank'), accountHolder: s.string(), iban: s.string() }),
  ]),
]);

export type Step = s.InferOutput<typeof stepShape>;
export type StepKind = Step['kind'];
export type Applicant = Extract<Step, { kind: 'applicant' }>;
export type Company = Extract<Step, { kind: 'company' }>;
export type Vehicle = Extract<Step, { kind: 'vehicle' }>;
export type Notifications = Extract<Step, { kind: 'notifications' }>;
export type Payment = Extract<Step, { kind: 'payment' }>;

export const BLANK_PAYMENTS = {
  card: { kind: 'payment', method: 'card', billing: 'monthly', cardholder: '', cardNumber: '', expiry: '' },
  bank: { kind: 'payment', method: 'bank', billing: 'monthly', accountHolder: '', iban: '' },
} satisfies Record<Payment['method'], Payment>;

const BLANKS: { [Kind in StepKind]: Extract<Step, { kind: Kind }> } = {
  applicant: {
    kind: 'applicant',
    firstName: '',
    lastName: '',
    email: '',
    dateOfBirth: '',
    contactBy: 'email',
    phone: '',
    hadClaims: false,
  },
  company: { kind: 'company', companyName: '', employees: '', vatRegistered: false, vatNumber: '' },
  vehicle: { kind: 'vehicle', model: '', plate: '', coverStart: '', coverEnd: '', yearlyDistance: '' },
  notifications: { kind: 'notifications', channels: [] },
  payment: BLANK_PAYMENTS.card,
};

export const STEP_KINDS: readonly StepKind[] = Object.values(BLANKS).map((step) => step.kind);

export function blankStep(kind: StepKind): Step {
  return structuredClone(BLANKS[kind]);
}
