import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { expectFocus, expectMessage, field, fill, openSite, openStep, press } from '../../test/site.tsx';

test('an empty list has an error of its own, and a new row starts quiet', async () => {
  openSite();
  await openStep(4);
  await press('Continue');
  await screen.findByRole('button', { name: 'SMS', description: 'Add at least one channel.' });

  await press('SMS');
  await expectFocus(() => field('Channel name'));
  await expect.poll(() => screen.queryByText('Add at least one channel.')).toBeNull();
  await expectMessage('Mobile number', '');
});

test('each row runs the base rules and its own provider’s', async () => {
  openSite();
  await openStep(4);
  for (const provider of ['SMS', 'Email', 'Webhook']) await press(provider);
  await fill('Mobile number', '555');
  await fill('Inbox address', 'office');
  await fill('Signing secret', 'short');
  await press('Continue');

  await expectMessage('Mobile number', 'Mobile number must look like +1 202 555 0142.');
  await expectMessage('Inbox address', 'Inbox address must look like name@example.com.');
  await expectMessage('Signing secret', 'Signing secret must be at least 12 characters long.');
  for (const row of [0, 1, 2]) await expectMessage('Channel name', 'Channel name is required.', row);
  expect(screen.getAllByLabelText('Channel name')).toHaveLength(3);
});

test('a duplicate is marked on the later row, and clears when the first is removed', async () => {
  openSite();
  await press('Load a broken example');
  await openStep(4);
  await expectMessage('Channel name', 'Channel name is already in the list.', 1);
  await expectMessage('Channel name', '', 0);

  await press('Remove 1. SMS');
  await expectMessage('Channel name', '', 0);
  await expectMessage('Endpoint', 'Endpoint must look like https://example.com.');
  expect(field('Channel name').value).toBe('Driver');
});
