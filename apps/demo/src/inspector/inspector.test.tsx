import { readFileSync } from 'node:fs';
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { expectFocus, field, fill, openSite, openStep, press, shownCode, stepper } from '../../test/site.tsx';

test('it shows the open step’s real validator file, highlighted', async () => {
  openSite();
  await openStep(3);
  const file = readFileSync(`${import.meta.dirname}/../steps/vehicle-validator.ts`, 'utf8');
  expect(shownCode('vehicle-validator.ts')).toBe(file);
  expect(screen.getByText('export').dataset.token).toBe('keyword');
  expect(screen.getByText("'longDistance'").dataset.token).toBe('string');
});

test('it shows the values as they are typed, with secrets masked', async () => {
  openSite();
  await press('Load a valid example');
  await press('Values');
  await fill('First name', 'Alex');
  expect(shownCode('Values')).toContain('"firstName": "Alex"');
  expect(shownCode('Values')).not.toMatch(/4242|sample-signing-secret/);
});

test('it traces each failure from its variant to its field', async () => {
  openSite();
  await press('Load a broken example');
  const routes = (): Set<string | null> =>
    new Set(Array.from(document.querySelectorAll('.route'), (route) => route.textContent));
  await waitFor(() =>
    expect(routes()).toEqual(
      new Set([
        'applicant → steps[0].lastName → steps.0.lastName',
        'applicant → steps[0].email → steps.0.email',
        'applicant → steps[0].dateOfBirth → steps.0.dateOfBirth',
        'company → steps[1].vatNumber → steps.1.vatNumber',
        'vehicle → steps[2].coverEnd → steps.2.coverEnd',
        'notifications → steps[3].channels[1].label → steps.3.channels.1.label',
        'webhook → steps[3].channels[2].url → steps.3.channels.2.url',
        'card → steps[4].cardNumber → steps.4.cardNumber',
      ]),
    ),
  );
});

test('clicking a failure opens its step and focuses its field', async () => {
  openSite();
  await press('Load a broken example');
  await press(/^webhook →/);
  await expectFocus(() => field('Endpoint'));
  expect(field('Endpoint').name).toBe('steps.3.channels.2.url');
});

test('clicking a list’s failure focuses the button that adds to the list', async () => {
  openSite();
  await press(/Add at least one channel/);
  await expectFocus(() => screen.getByRole('button', { name: 'Email' }));
  expect(stepper()[3]).toMatch(/^4 Notifications, current/);
});
