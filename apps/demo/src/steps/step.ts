import type { Channel } from '../channels/registry.ts';

export const CONTACT_WAYS = ['email', 'phone'] as const;
export const BILLING_PERIODS = ['monthly', 'yearly'] as const;

// Numbers and dates are text, as inputs deliver them. The checks read them as numbers and dates.

export interface Applicant {
  kind: 'applicant';
  firstName: string;
  lastName: string;
  email: string;
  dateOfBirth: string;
  contactBy: (typeof CONTACT_WAYS)[number];
  phone: string;
}

export interface Company {
  kind: 'company';
  companyName: string;
  employees: string;
  vatRegistered: boolean;
  vatNumber: string;
}

export interface Vehicle {
  kind: 'vehicle';
  model: string;
  plate: string;
  coverStart: string;
  coverEnd: string;
  yearlyDistance: string;
}

export interface Notifications {
  kind: 'notifications';
  channels: Channel[];
}

export interface Payment {
  kind: 'payment';
  cardholder: string;
  cardNumber: string;
  expiry: string;
  billing: (typeof BILLING_PERIODS)[number];
}

export type Step = Applicant | Company | Vehicle | Notifications | Payment;
export type StepKind = Step['kind'];

const BLANKS: { [Kind in StepKind]: Extract<Step, { kind: Kind }> } = {
  applicant: {
    kind: 'applicant',
    firstName: '',
    lastName: '',
    email: '',
    dateOfBirth: '',
    contactBy: 'email',
    phone: '',
  },
  company: { kind: 'company', companyName: '', employees: '', vatRegistered: false, vatNumber: '' },
  vehicle: { kind: 'vehicle', model: '', plate: '', coverStart: '', coverEnd: '', yearlyDistance: '' },
  notifications: { kind: 'notifications', channels: [] },
  payment: { kind: 'payment', cardholder: '', cardNumber: '', expiry: '', billing: 'monthly' },
};

export const STEP_KINDS: readonly StepKind[] = Object.values(BLANKS).map((step) => step.kind);

export function blankStep(kind: StepKind): Step {
  return structuredClone(BLANKS[kind]);
}
