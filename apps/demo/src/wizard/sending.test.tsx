import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test } from 'vitest';
import {
  expectFocus,
  expectMessage,
  field,
  fill,
  openSite,
  openStep,
  press,
  server,
  storedDraft,
} from '../../test/site.tsx';
import type { Transport } from '../api/transport.ts';
import { validExample } from '../application/examples.ts';

const UNREACHABLE = /could not be reached/;

async function send(): Promise<void> {
  await openStep(6);
  await press('Send application');
}

test('a valid application is sent once, as it was entered, and its draft is removed', async () => {
  const sent: unknown[] = [];
  openSite((path, request) => {
    if (path === '/api/applications') sent.push(request.body);
    return server(path, request);
  });
  await press('Load a valid example');
  await openStep(6);
  await userEvent.dblClick(screen.getByRole('button', { name: 'Send application' }));
  await screen.findByText(/^PV-\d{8}$/);
  expect(sent).toEqual([JSON.stringify({ ...validExample(), claims: undefined })]);
  expect(storedDraft()).toBe('');

  await press('Start a new application');
  expect([field('First name').value, location.search]).toEqual(['', '']);
});

test('what is sent is cleaned, and what is typed and saved is not', async () => {
  const sent: string[] = [];
  openSite(async (path, request) => {
    if (path !== '/api/applications') return server(path, request);
    sent.push(await new Response(request.body).text());
    throw new TypeError('Failed to fetch');
  });
  await press('Load a valid example');
  await fill('Email', ' sam@example.com ');
  await openStep(2);
  await userEvent.clear(field('Number of employees'));
  await fill('VAT number', 'xx 123456789');
  await openStep(3);
  await fill('Yearly distance', '18,500');
  await send();
  await screen.findByText(UNREACHABLE);

  const [applicant, company, vehicle] = JSON.parse(sent[0]!).steps;
  expect([applicant.email, company.vatNumber, vehicle.yearlyDistance]).toEqual([
    'sam@example.com',
    'XX123456789',
    18_500,
  ]);
  expect(company).not.toHaveProperty('employees');
  expect(storedDraft()).toContain('"18,500"');
  await openStep(1);
  expect(field('Email').value).toBe(' sam@example.com ');
});

test('an unticked confirmation stops the submit', async () => {
  openSite();
  await press('Load a valid example');
  await openStep(6);
  await userEvent.click(field('These details are correct'));
  await press('Send application');
  await expectMessage('These details are correct', 'Confirm the details before you send them.');
  await expectFocus(() => field('These details are correct'));
  expect(screen.queryByText('Application received')).toBeNull();
});

test.each([
  ['plain text', 'Too many applications today.', /Too many applications today/],
  ['a page', '<h1>Slow down</h1>', /The request failed \(429\)/],
])('a refusal in %s is shown for the whole form', async (_, body, shown) => {
  openSite(async (path, request) =>
    path === '/api/applications' ? new Response(body, { status: 429 }) : server(path, request),
  );
  await press('Load a valid example');
  await send();
  expect((await screen.findAllByText(shown))[0]?.closest('[role="alert"]')).not.toBeNull();
  expect(document.body.textContent).not.toContain('Slow down');
});

test('sending a broken application opens its first bad field', async () => {
  openSite();
  await press('Load a broken example');
  await send();
  await expectFocus(() => field('Last name'));
  expect(field('Last name').getAttribute('aria-invalid')).toBe('true');
});

test('the server’s own rule lands on its field, and clears when the field changes', async () => {
  openSite();
  await press('Load a valid example');
  await openStep(3);
  await fill('Number plate', 'STOLEN 1');
  await send();
  await expectMessage('Number plate', 'This vehicle is reported stolen.');
  await expectFocus(() => field('Number plate'));

  await fill('Number plate', 'DEMO 2');
  await expectMessage('Number plate', /^Try STOLEN 1/);
  await send();
  expect(await screen.findByText('Application received')).toBe(document.activeElement);
});

test.each<[string, Transport]>([
  ['no connection', () => Promise.reject(new TypeError('Failed to fetch'))],
  ['a server error', async () => Response.json({ title: 'Down' }, { status: 503 })],
  ['a page that is not JSON', async () => new Response('<h1>Sign in</h1>')],
  ['JSON that is no decision', async () => Response.json({})],
])('after %s, a retry sends what was typed', async (_, failing) => {
  let submit = failing;
  openSite((path, request) => (path === '/api/applications' ? submit : server)(path, request));
  await press('Load a valid example');
  await send();
  await screen.findByText(UNREACHABLE);
  expect(screen.getByText('Example Couriers').tagName).toBe('DD');

  submit = server;
  await press('Try again');
  await screen.findByText('Application received');
});

test('a refusal that names no field is shown for the whole form', async () => {
  openSite((path, request) =>
    server(path, path === '/api/applications' ? { ...request, body: '{' } : request),
  );
  await press('Load a valid example');
  await send();
  expect(
    (await screen.findAllByText(/The body is not valid JSON/))[0]?.closest('[role="alert"]'),
  ).not.toBeNull();
});

test('an email check that cannot reach the server can be retried', async () => {
  openSite();
  await userEvent.click(screen.getByLabelText('Cut the network'));
  await fill('Email', 'taken@example.com');
  await userEvent.tab();
  await screen.findByText(UNREACHABLE);

  await userEvent.click(screen.getByLabelText('Cut the network'));
  await press('Try again');
  await expectMessage('Email', 'This address already has a policy.');
  expect(screen.queryByText(UNREACHABLE)).toBeNull();
  await expectMessage('Last name', '');
});
