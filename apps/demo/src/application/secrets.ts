import { providers } from '../channels/all-providers.ts';

const SECRETS = new Set(['cardNumber', 'iban', ...providers.flatMap((provider) => provider.secrets ?? [])]);

/** Whether the field with this key must stay out of storage, and off the screen outside its own input. */
export function isSecret(key: string): boolean {
  return SECRETS.has(key);
}

export function mask(secret: unknown): string {
  return secret ? '••••••••' : '';
}
