import { providers } from '../channels/all-providers.ts';

const IN_STEPS = ['cardNumber', 'iban'];
const IN_CHANNELS = providers.flatMap((provider) => provider.secrets ?? []);
const SECRETS = new Set([...IN_STEPS, ...IN_CHANNELS]);

/** Every place where a secret can be, for the draft's `omit`. */
export const SECRET_PATHS: string[] = [
  ...IN_STEPS.map((key) => `steps.*.${key}`),
  ...IN_CHANNELS.map((key) => `steps.*.channels.*.${key}`),
];

/** Whether the field with this key must stay off the screen outside its own input. */
export function isSecret(key: string): boolean {
  return SECRETS.has(key);
}

export function mask(secret: unknown): string {
  return secret ? '••••••••' : '';
}
