import { expect, test } from 'vitest';
import version1 from '../../test/draft-v1.json';
import version2 from '../../test/draft-v2.json';
import { validExample } from '../application/examples.ts';
import { formatDraft, parseDraft } from './draft-format.ts';

// Visitors hold drafts like these fixtures. Never edit them: make `parseDraft` convert them.
test('a version 1 draft opens whole, and its payment is by card', () => {
  const { steps, confirmed } = version1.values;
  expect(parseDraft(JSON.stringify(version1))).toEqual({
    step: 2,
    values: { steps: [...steps.slice(0, 4), { ...steps[4], method: 'card' }], confirmed },
  });
});

test('every payment of a version 1 draft is converted, wherever it stands', () => {
  const [applicant, , , , payment] = version1.values.steps;
  const values = { steps: [payment, applicant, payment], confirmed: false };
  const card = { ...payment, method: 'card' };
  expect(parseDraft(JSON.stringify({ ...version1, values }))).toEqual({
    step: 2,
    values: { steps: [card, applicant, card], confirmed: false },
  });
});

test('a version 2 draft opens whole, and is what is written', () => {
  const draft = parseDraft(JSON.stringify(version2));
  expect(draft).toEqual({ step: 4, values: version2.values });
  expect(typeof draft === 'object' && JSON.parse(formatDraft(draft))).toEqual(version2);
});

test('card numbers and secrets are left out, and the rest comes back', () => {
  const values = validExample();
  const withoutSecrets = JSON.stringify(values)
    .replace('4242 4242 4242 4242', '')
    .replace('sample-signing-secret', '');
  expect(parseDraft(formatDraft({ step: 4, values }))).toEqual({
    step: 4,
    values: JSON.parse(withoutSecrets),
  });
});

test('a later version is told apart from damage', () => {
  expect(parseDraft('{"version":3,"anything":true}')).toBe('newer');
});

const damaged = (from: string, to: string): string => JSON.stringify(version1).replace(from, to);

test.each([
  ['cut-off JSON', '{"version":1,"st'],
  ['null', 'null'],
  ['no version', damaged('"version":1,', '')],
  ['a negative step', damaged('"step":2', '"step":-1')],
  ['a null step', damaged('"steps":[', '"steps":[null,')],
  ['an unknown kind', damaged('"company"', '"constructor"')],
  ['an unknown provider', damaged('"sms"', '"pigeon"')],
  ['an unknown field', damaged('"model"', '"colour":"red","model"')],
  ['a version 2 payment with no method', damaged('"version":1', '"version":2')],
  ['a card’s field in a bank payment', JSON.stringify(version2).replace('"iban"', '"expiry":"","iban"')],
  ['a field of the wrong type', damaged('"Sam"', '{}')],
])('%s is corrupt', (_, stored) => {
  expect(parseDraft(stored)).toBe('corrupt');
});
