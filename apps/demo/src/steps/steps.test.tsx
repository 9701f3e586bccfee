import { screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test } from 'vitest';
import {
  expectFocus,
  expectMessage,
  expectPage,
  field,
  fill,
  openSite,
  openStep,
  press,
  server,
  shownCode,
} from '../../test/site.tsx';
import { dayText, inDays } from '../application/calendar.ts';

test('continuing with blank fields puts each message beside its input and focuses the first', async () => {
  openSite();
  await press('Continue');
  await expectMessage('First name', 'First name is required.');
  await expectMessage('Last name', 'Last name is required.');
  await expectFocus(() => field('First name'));
  expect(field('First name').getAttribute('aria-invalid')).toBe('true');
  expect(field('Phone number').getAttribute('aria-invalid')).toBe('false');
  expect((await screen.findByText('4 problems to fix')).closest('[role="alert"]')).not.toBeNull();

  await userEvent.keyboard('S');
  await expectMessage('First name', '');
  await screen.findByText('3 problems to fix');
});

test('a required marker follows the validator’s condition', async () => {
  openSite();
  expect(field('First name').getAttribute('aria-required')).toBe('true');
  expect(field('Phone number').getAttribute('aria-required')).toBe('false');
  await userEvent.click(screen.getByRole('radio', { name: 'Phone' }));
  await waitFor(() => expect(field('Phone number').getAttribute('aria-required')).toBe('true'));
});

test('the email check is pending until the server answers', async () => {
  let answer = (): void => {};
  const held = new Promise<void>((resolve) => (answer = resolve));
  openSite((path, request) => held.then(() => server(path, request)));
  await fill('Email', 'taken@example.com');
  await userEvent.tab();
  await expectMessage('Email', 'Checking with the server…');
  answer();
  await expectMessage('Email', 'This address already has a policy.');
  expect(field('Email').getAttribute('aria-invalid')).toBe('true');
});

test('a conditional field is checked only while it shows, and keeps its text', async () => {
  openSite();
  await openStep(2);
  expect(screen.queryByLabelText('VAT number')).toBeNull();
  await fill('Company name', 'Example Couriers');
  await userEvent.click(field('Registered for VAT'));
  await fill('VAT number', '12');
  await press('Continue');
  await expectMessage('VAT number', 'VAT number must look like XX123456789.');

  await userEvent.click(field('Registered for VAT'));
  await press('Continue');
  await expectPage('Vehicle');
  await press('Back');
  await userEvent.click(field('Registered for VAT'));
  expect(field('VAT number').value).toBe('12');
});

test('a hidden field’s text is not sent', async () => {
  openSite();
  await press('Load a valid example');
  await press('To send');
  await openStep(2);
  expect(shownCode('To send')).toContain('"vatNumber": "XX123456789"');
  await userEvent.click(field('Registered for VAT'));
  expect(shownCode('To send')).not.toContain('vatNumber');
});

test('editing the start date updates the error on the end date', async () => {
  openSite();
  await press('Load a broken example');
  await openStep(3);
  await expectMessage('End of cover', /^End of cover must be after /);
  await userEvent.clear(field('Start of cover'));
  await userEvent.type(field('Start of cover'), dayText(inDays(1)));
  await expectMessage('End of cover', '');
  expect(field('End of cover').getAttribute('aria-invalid')).toBe('false');
});

test('a warning shows and does not stop the step', async () => {
  openSite();
  await press('Load a valid example');
  await openStep(3);
  await fill('Yearly distance', '50000');
  await expectMessage('Yearly distance', 'Over 40,000 km costs extra. You can still continue.');
  expect(field('Yearly distance').getAttribute('aria-invalid')).toBe('false');
  await press('Continue');
  await expectPage('Notifications');
});

test('an address needs a dotted domain', async () => {
  openSite();
  await fill('Email', 'sam@example');
  await userEvent.tab();
  await expectMessage('Email', 'Email must look like name@example.com.');
  expect(field('Email').getAttribute('aria-invalid')).toBe('true');
});

test('a number is read as the page’s language writes it', async () => {
  history.replaceState(null, '', '/?lang=de');
  openSite();
  await openStep(3);
  await fill('Jahresfahrleistung', '50.000');
  await expectMessage('Jahresfahrleistung', /gilt ein Zuschlag/);
  await fill('Jahresfahrleistung', '1.5');
  await userEvent.tab();
  await expectMessage('Jahresfahrleistung', /1\.234,5/);
  expect(field('Jahresfahrleistung').value).toBe('1.5');
});

test('switching the language translates the errors that are showing', async () => {
  openSite();
  await press('Load a broken example');
  await expectMessage('Email', 'This address already has a policy.');
  await userEvent.selectOptions(screen.getByLabelText('Language'), 'Deutsch');
  await expectMessage('E-Mail', 'Zu dieser Adresse gibt es schon einen Vertrag.');
  await expectMessage('Nachname', /„Nachname“/);
  expect(document.documentElement.lang).toBe('de');
});
