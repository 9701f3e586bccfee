import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test } from 'vitest';
import {
  answerTo,
  expectFocus,
  expectMessage,
  expectPage,
  field,
  fill,
  openSite,
  openStep,
  press,
  recorded,
  stepper,
} from '../../test/site.tsx';

const toggleClaims = (): Promise<void> => userEvent.click(field('Claims in the last five years'));

test('the claims step is skipped and not sent while it is irrelevant, and keeps what was typed', async () => {
  const { transport, sent } = recorded();
  openSite(transport);
  await press('Load a valid example');
  expect(stepper()).toHaveLength(6);
  await toggleClaims();
  await openStep(5);
  await press('Continue');
  await expectPage('Claims');
  await fill('Cost of all claims', 'a lot');

  await openStep(1);
  await toggleClaims();
  await toggleClaims();
  await openStep(6);
  expect(field('Cost of all claims').value).toBe('a lot');

  await openStep(1);
  await toggleClaims();
  await openStep(5);
  await press('Continue');
  await press('Send application');
  await screen.findByText('Application received');
  expect(Object.keys(JSON.parse(sent[0]!))).toEqual(['steps', 'confirmed']);
});

test('the counter counts the cleaned text against the rule’s limit', async () => {
  openSite();
  await toggleClaims();
  await openStep(6);
  await expectMessage('What happened', '0 of 200 characters');
  await fill('What happened', '  Hail  ');
  await expectMessage('What happened', '4 of 200 characters');
  expect(field('What happened').value).toBe('  Hail  ');
});

test('the review shows cleaned values', async () => {
  openSite();
  await toggleClaims();
  await fill('First name', '  Sam ');
  await openStep(2);
  await userEvent.click(field('Registered for VAT'));
  await fill('VAT number', 'xx 123456789');
  await openStep(6);
  await fill('Day of the latest claim', '3/4/2025');
  await fill('Cost of all claims', '01250.50');
  await openStep(7);
  expect(['First name', 'VAT number', 'Day of the latest claim', 'Cost of all claims'].map(answerTo)).toEqual(
    ['Sam', 'XX123456789', 'Mar 4, 2025', '€1,250.50'],
  );
});

test('the summary lists errors in the order of the steps, and each leads to its field', async () => {
  openSite();
  await press('Load a valid example');
  await toggleClaims();
  await fill('Last name', ' ');
  await openStep(7);
  await press('Send application');
  await screen.findByText('4 problems to fix');
  expect(Array.from(document.querySelectorAll('.summary li'), (line) => line.textContent)).toEqual([
    'Applicant: Last name is required.',
    'Claims: Day of the latest claim is required.',
    'Claims: Cost of all claims is required.',
    'Claims: What happened is required.',
  ]);
  await press('Claims: What happened is required.');
  await expectFocus(() => field('What happened'));
});
