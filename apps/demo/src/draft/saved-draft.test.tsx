import { fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import version1 from '../../test/draft-v1.json';
import version2 from '../../test/draft-v2.json';
import version3 from '../../test/draft-v3.json';
import {
  expectPage,
  field,
  fill,
  openSite,
  openStep,
  press,
  reload,
  shownCode,
  stepper,
  storedDraft,
} from '../../test/site.tsx';
import { blankClaims } from '../steps/claims.ts';
import { DRAFT_KEY } from './draft-storage.ts';

function openDraft(draft: object | string): void {
  localStorage.setItem(DRAFT_KEY, typeof draft === 'string' ? draft : JSON.stringify(draft));
  openSite();
}

async function enteredValues(): Promise<unknown> {
  await press('Values');
  return JSON.parse(shownCode('Values'));
}

function refuse(): never {
  throw new DOMException('Storage is not available.');
}

// Visitors hold drafts like these samples. Never edit them: make `migrate` convert them.
test.each([
  { draft: version1, page: 'Vehicle', method: 'card' },
  { draft: version2, page: 'Payment', method: 'bank' },
])(
  'a version $draft.version draft opens whole on its step, and is saved again with nothing lost',
  async ({ draft, page, method }) => {
    const [applicant, company, vehicle, notifications, payment] = draft.values.steps;
    const whole = (model: string): object => ({
      steps: [
        { ...applicant, hadClaims: false },
        company,
        { ...vehicle, model },
        notifications,
        { ...payment, method },
      ],
      claims: blankClaims(),
      confirmed: true,
    });
    openDraft(draft);
    await expectPage(page);
    expect(await enteredValues()).toEqual(whole('Sample Van 300'));
    expect(storedDraft()).toBe(JSON.stringify(draft));

    for (const position of [1, 2, 4, 5, 3]) await openStep(position);
    await fill('Model', 'Sample Van 400');
    expect(JSON.parse(storedDraft())).toMatchObject({ format: 1, version: 3, step: 'vehicle' });
    reload();
    await expectPage('Vehicle');
    expect(await enteredValues()).toEqual(whole('Sample Van 400'));
    expect(localStorage.length).toBe(1);
  },
);

test('every payment of a version 1 draft is converted, and the position after its rows is the review', async () => {
  const [, , vehicle, , payment] = version1.values.steps;
  openDraft({ version: 1, step: 3, values: { steps: [payment, vehicle, payment], confirmed: false } });
  await expectPage('Review');
  const card = { ...payment, method: 'card' };
  expect(await enteredValues()).toMatchObject({ steps: [card, vehicle, card] });
});

test('a version 3 draft opens whole on its step, and is what is written', async () => {
  history.replaceState(null, '', '/?lang=de');
  openDraft(version3);
  await expectPage('Schäden');
  await fill('Hergang', 'Sturm');
  storedDraft();
  await fill('Hergang', version3.values.claims.story);
  const written = JSON.parse(storedDraft());
  expect(written.savedAt).not.toBe(version3.savedAt);
  expect(written).toEqual({ ...version3, savedAt: written.savedAt });
});

test('numbers and days that were typed in German keep their meaning in English', async () => {
  openDraft(version3);
  await expectPage('Claims');
  await press('To send');
  expect(JSON.parse(shownCode('To send'))).toMatchObject({
    steps: [{}, {}, { yearlyDistance: 18_500 }, {}, {}],
    claims: { latestClaim: '2025-04-03', claimsCost: 1250.75, story: 'Hagel' },
  });
});

test('typed values and the order of the steps survive a reload, and the card number does not', async () => {
  openSite();
  await openStep(5);
  await fill('Name on card', 'Sam Sample');
  await fill('Card number', '4242424242424242');
  await press('Move step earlier');
  expect(storedDraft()).not.toContain('4242');

  reload();
  await expectPage('Payment');
  expect(stepper()[3]).toBe('4 Payment, current');
  expect(field('Name on card').value).toBe('Sam Sample');
  expect(field('Card number').value).toBe('');
});

test('an example is saved without the secrets of steps that were never opened, and Clear removes it', async () => {
  openSite();
  await press('Load a valid example');
  expect(storedDraft()).toContain('Example Couriers');
  expect(storedDraft()).not.toMatch(/4242|sample-signing-secret/);
  await press('Clear');
  expect(storedDraft()).toBe('');
  await press('Undo');
  expect(storedDraft()).toContain('Example Couriers');
});

test('only looking around saves no draft', async () => {
  openSite();
  await openStep(3);
  expect([storedDraft(), localStorage.length]).toEqual(['', 0]);
});

const damaged = (from: string, to: string, draft: object = version1): string =>
  JSON.stringify(draft).replace(from, to);

test.each([
  ['cut-off JSON', '{"version":1,"st'],
  ['null', 'null'],
  ['no version', damaged('"version":1,', '')],
  ['a newer version', damaged('"version":3', '"version":4', version3)],
  ['a negative step', damaged('"step":2', '"step":-1')],
  ['a null step', damaged('"steps":[', '"steps":[null,')],
  ['an unknown kind', damaged('"company"', '"constructor"')],
  ['an unknown kind in version 3', damaged('"company"', '"boat"', version3)],
  ['an unknown provider', damaged('"sms"', '"pigeon"')],
  ['an unknown field', damaged('"model"', '"colour":"red","model"')],
  ['a version 2 payment with no method', damaged('"version":1', '"version":2')],
  ['a card’s field in a bank payment', damaged('"iban"', '"expiry":"","iban"', version2)],
  ['a field of the wrong type', damaged('"Sam"', '{}')],
])('a draft with %s is left alone, and can be downloaded', (_, stored) => {
  openDraft(stored);
  expect(screen.getByText(/could not be read/).closest('[role="alert"]')).not.toBeNull();
  const { href } = screen.getByText<HTMLAnchorElement>('Download the draft');
  expect([decodeURIComponent(href.split(',')[1]!), storedDraft()]).toEqual([stored, stored]);
});

test('an unreadable draft is kept when a new one is saved, and when that is sent', async () => {
  const kept = (): unknown[] => [1, 2].map((copy) => localStorage.getItem(`${DRAFT_KEY}:kept-${copy}`));
  localStorage.setItem(`${DRAFT_KEY}:kept-1`, 'an earlier one');
  openDraft('{');
  await fill('First name', 'Sam');
  reload();
  expect([field('First name').value, kept()]).toEqual(['Sam', ['an earlier one', '{']]);

  await press('Load a valid example');
  await openStep(6);
  await press('Send application');
  await screen.findByText('Application received');
  expect([storedDraft(), kept()]).toEqual(['', ['an earlier one', '{']]);
});

test('a newer draft that another tab saves meanwhile is kept too', async () => {
  openSite();
  localStorage.setItem(DRAFT_KEY, '{"version":4}');
  await fill('First name', 'Sam');
  await screen.findByText(/from a newer version/);
  expect(localStorage.getItem(`${DRAFT_KEY}:kept-1`)).toBe('{"version":4}');
});

test.each(['getItem', 'setItem'] as const)(
  'when %s throws, there is a notice and the form works',
  async (method) => {
    vi.spyOn(Storage.prototype, method).mockImplementation(refuse);
    openSite();
    await fill('First name', 'Sam');
    await screen.findByText(/not letting the page save/);
    expect(field('First name').value).toBe('Sam');

    await press('Dismiss');
    await fill('Last name', 'Sample');
    fireEvent(window, new Event('pagehide'));
    expect(screen.queryByText(/not letting the page save/)).toBeNull();
  },
);
