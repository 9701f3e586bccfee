import type { EmailChannel } from '../channels/providers/email.tsx';
import type { SmsChannel } from '../channels/providers/sms.tsx';
import type { WebhookChannel } from '../channels/providers/webhook.tsx';
import { blankClaims } from '../steps/claims.ts';
import type { Applicant, Company, Payment, Vehicle } from '../steps/step.ts';
import type { Application } from './application.ts';
import { dayText, inDays, today, yearsAgo } from './calendar.ts';

const applicant = (): Applicant => ({
  kind: 'applicant',
  firstName: 'Sam',
  lastName: 'Sample',
  email: 'sam@example.com',
  dateOfBirth: dayText(yearsAgo(38)),
  contactBy: 'email',
  phone: '',
  hadClaims: false,
});

const company = (): Company => ({
  kind: 'company',
  companyName: 'Example Couriers',
  employees: 12,
  vatRegistered: true,
  vatNumber: 'XX123456789',
});

const vehicle = (): Vehicle => ({
  kind: 'vehicle',
  model: 'Sample Van 300',
  plate: 'DEMO 123',
  coverStart: dayText(inDays(7)),
  coverEnd: dayText(inDays(372)),
  yearlyDistance: 18_000,
});

const payment = (): Extract<Payment, { method: 'card' }> => ({
  kind: 'payment',
  method: 'card',
  billing: 'yearly',
  cardholder: 'Sam Sample',
  cardNumber: '4242 4242 4242 4242',
  expiry: `12/${(today().getFullYear() + 3) % 100}`,
});

const sms = (): SmsChannel => ({ provider: 'sms', label: 'Driver', mobile: '+1 202 555 0142' });
const email = (): EmailChannel => ({ provider: 'email', label: 'Office', inbox: 'office@example.com' });
const webhook = (): WebhookChannel => ({
  provider: 'webhook',
  label: 'Fleet system',
  url: 'https://example.com/hook',
  secret: 'sample-signing-secret',
});

export function validExample(): Application {
  const channels = [sms(), email(), webhook()];
  return {
    steps: [applicant(), company(), vehicle(), { kind: 'notifications', channels }, payment()],
    claims: blankClaims(),
    confirmed: true,
  };
}

export const SAVED_REFERENCE = 'PV-20481632';

/** As a server keeps it: cleaned, with numbers as numbers, and nothing for what was blank or irrelevant. */
export function savedExample(): Application {
  return {
    steps: [
      { ...applicant(), firstName: 'Alex', email: 'alex@example.com', hadClaims: true },
      { kind: 'company', companyName: 'Example Florists', vatRegistered: false },
      { ...vehicle(), yearlyDistance: 12_500 },
      { kind: 'notifications', channels: [email()] },
      {
        kind: 'payment',
        method: 'bank',
        billing: 'monthly',
        accountHolder: 'Alex Sample',
        iban: 'DE89370400440532013000',
      },
    ],
    claims: {
      latestClaim: dayText(inDays(-400)),
      claimsCost: 1250.75,
      story: 'A hailstorm dented the roof.',
    },
    confirmed: true,
  };
}

/** One mistake of each sort that the demo can show. */
export function brokenExample(): Application {
  const channels = [sms(), { ...email(), label: 'Driver' }, { ...webhook(), url: 'example.com/hook' }];
  return {
    steps: [
      { ...applicant(), lastName: '', email: 'taken@example.com', dateOfBirth: dayText(yearsAgo(21)) },
      { ...company(), vatNumber: '12345' },
      { ...vehicle(), plate: 'STOLEN 1', coverEnd: dayText(inDays(2)) },
      { kind: 'notifications', channels },
      { ...payment(), cardNumber: '4242 4242 4242 4241' },
    ],
    claims: blankClaims(),
    confirmed: true,
  };
}
