import { screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import {
  expectFocus,
  expectMessage,
  field,
  fill,
  openSite,
  openStep,
  press,
  server,
  stepper,
  storedDraft,
  reload,
  answerTo,
} from '../../test/site.tsx';

const IBAN = 'DE89 3704 0044 0532 0130 00';
const CARD = '4242 4242 4242 4242';

async function choose(name: string): Promise<void> {
  await userEvent.click(screen.getByRole('radio', { name }));
  storedDraft();
}

test('switching drops the card’s errors, and the bank’s fields start quiet', async () => {
  openSite();
  await openStep(5);
  await press('Continue');
  await expectMessage('Card number', 'Card number is required.');

  await choose('Bank');
  await waitFor(() => expect(stepper()[4]).toBe('5 Payment, current'));
  await expectFocus(() => screen.getByRole('radio', { name: 'Bank' }));
  await expectMessage('Account holder', '');
  expect(screen.queryByLabelText('Card number')).toBeNull();

  await fill('Account holder', 'Sam Sample');
  await fill('IBAN', 'DE00 3704 0044 0532 0130 00');
  await press('Continue');
  await expectMessage('IBAN', /not a valid IBAN/);
  await expectFocus(() => field('IBAN'));
  await screen.findByRole('button', { name: /^bank → steps\[4\]\.iban → steps\.4\.iban/ });
});

test('switching back restores what was typed, also after a move, and no write ever holds a number', async () => {
  const setItem = vi.spyOn(Storage.prototype, 'setItem');
  openSite();
  await openStep(5);
  await fill('Card number', CARD);
  await choose('Yearly');
  await choose('Bank');
  await fill('Account holder', 'Sam Sample');
  await fill('IBAN', IBAN);
  await choose('Card');
  expect(field('Card number').value).toBe(CARD);
  expect(field('Name on card').value).toBe('');
  await press('Move step earlier');
  await choose('Bank');
  expect(field('IBAN')).toMatchObject({ name: 'steps.3.iban', value: IBAN });

  const written = setItem.mock.calls.map(([, text]) => text);
  expect(written.filter((text) => /4242|3704/.test(text))).toEqual([]);
  expect(JSON.parse(written.at(-1)!).values.steps[3]).toEqual({
    kind: 'payment',
    method: 'bank',
    billing: 'yearly',
    accountHolder: 'Sam Sample',
    iban: { $: 'omitted', blank: '' },
  });

  reload();
  expect([field('Account holder').value, field('IBAN').value]).toEqual(['Sam Sample', '']);
});

test('the draft opens after each switch', async () => {
  openSite();
  await openStep(5);
  for (const method of ['Bank', 'Card', 'Bank']) {
    await choose(method);
    reload();
    await screen.findByText(/Your draft is back/);
    expect(screen.getByRole('radio', { name: method })).toHaveProperty('checked', true);
  }
  expect(localStorage.length).toBe(1);
});

test('a bank payment is masked on the review and in the inspector, and sent with nothing of the card', async () => {
  const sent: string[] = [];
  openSite(async (path, request) => {
    if (path === '/api/applications') sent.push(await new Response(request.body).text());
    return server(path, request);
  });
  await press('Load a valid example');
  await openStep(5);
  await choose('Bank');
  await fill('Account holder', 'Sam Sample');
  await fill('IBAN', IBAN.toLowerCase());
  await press('Values');
  await openStep(6);
  expect([answerTo('Pay by'), answerTo('IBAN')]).toEqual(['Bank', '••••••••']);
  expect(screen.getByRole('region', { name: 'Values' }).textContent).toContain('"iban": "••••••••"');
  expect(document.body.textContent).not.toMatch(/3704|Card number|cardNumber/);

  await press('Send application');
  await screen.findByText('Application received');
  expect(JSON.parse(sent[0]!).steps[4]).toEqual({
    kind: 'payment',
    method: 'bank',
    billing: 'yearly',
    accountHolder: 'Sam Sample',
    iban: 'DE89370400440532013000',
  });
});
