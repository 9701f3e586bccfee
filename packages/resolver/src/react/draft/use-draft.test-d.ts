import { expectTypeOf, test } from 'vitest';
import { useDraft, type DraftStatus, type UseFluentFormReturn } from '../../index.js';

interface Claim {
  payment: { method: 'card'; number: string } | { method: 'bank'; iban: string };
  people: { name: string; pin: string }[];
}

declare const form: UseFluentFormReturn<Claim, { now: Date }>;

test('`omit` takes the paths of any variant, and `*` for any row', () => {
  const draft = useDraft(form, { key: 'claim', omit: ['payment.number', 'payment.iban', 'people.*.pin'] });
  expectTypeOf(draft.status).toEqualTypeOf<DraftStatus>();
  useDraft(form, { key: null, omit: [] as string[], storage: sessionStorage });
  // @ts-expect-error A misspelt path would let the secret into storage.
  useDraft(form, { key: 'claim', omit: ['payment.iban', 'payment.numbr'] });
  // @ts-expect-error So would this one.
  useDraft(form, { key: 'claim', omit: ['people.*.pim'] });
});
