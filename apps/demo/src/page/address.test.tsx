import { screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { expectMessage, expectPage, openSite, openStep, press, reload } from '../../test/site.tsx';

test('Back and Forward move between steps, and keep the path and the language', async () => {
  history.replaceState(null, '', '/sub/path/');
  openSite();
  await press('Load a valid example');
  await openStep(2);
  await press('Continue');
  await expectPage('Vehicle');
  await userEvent.selectOptions(screen.getByLabelText('Language'), 'Deutsch');

  history.back();
  await expectPage('Firma');
  await waitFor(() => expect(location.pathname + location.search).toBe('/sub/path/?step=company&lang=de'));
  history.back();
  await expectPage('Person');
  history.forward();
  await expectPage('Firma');
});

test.each(['payment', 'no-such-step'])(
  'a link to %s in a blank form opens the first step, with no error',
  async (slug) => {
    reload(`?step=${slug}`);
    await waitFor(() => expect(location.search).toBe('?step=applicant'));
    await expectMessage('First name', '');
  },
);

test('a second step of one kind has its own address, which follows a move', async () => {
  openSite();
  await press('Add step');
  await press('Payment');
  await waitFor(() => expect(location.search).toBe('?step=payment-2'));
  const { length } = history;
  await press('Move step earlier');
  await waitFor(() => expect([location.search, history.length]).toEqual(['?step=payment', length]));
  expect(screen.getByText('Step 5 of 7').tagName).toBe('P');
});
