import { expect, test } from 'vitest';
import version1 from '../../test/draft-v1.json';
import { validExample } from '../application/examples.ts';
import { formatDraft, parseDraft } from './draft-format.ts';

// Visitors hold drafts like this fixture. Never edit it: make `parseDraft` convert it.
test('a version 1 draft opens whole', () => {
  expect(parseDraft(JSON.stringify(version1))).toEqual({ step: 2, values: version1.values });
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
  expect(parseDraft('{"version":2,"anything":true}')).toBe('newer');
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
  ['a field of the wrong type', damaged('"Sam"', '{}')],
])('%s is corrupt', (_, stored) => {
  expect(parseDraft(stored)).toBe('corrupt');
});
