import { expect } from '@playwright/test';
import { dayText, inDays } from '../src/application/calendar.ts';
import { test } from './site.ts';

test('a wrong entry shows its message, and the corrected wizard submits', async ({ site, page }) => {
  await site.fill({
    'First name': 'Sam',
    'Last name': 'Sample',
    Email: 'taken@example.com',
    'Date of birth': '1990-04-12',
  });
  await site.button('Continue').click();
  await expect(site.field('Email')).toHaveAccessibleDescription('This address already has a policy.');
  await expect(site.field('Email')).toBeFocused();
  await site.fill({ Email: 'sam@example.com' });
  await site.button('Continue').click();

  await site.field('Registered for VAT').check();
  await site.fill({ 'Company name': 'Example Couriers', 'VAT number': 'XX123456789' });
  await site.button('Continue').click();

  await site.fill({
    Model: 'Sample Van 300',
    'Number plate': 'DEMO 123',
    'Start of cover': dayText(inDays(2)),
    'End of cover': dayText(inDays(300)),
    'Yearly distance': '50000',
  });
  await expect(site.field('Yearly distance')).toHaveAccessibleDescription(/costs extra/);
  await site.button('Continue').click();

  await site.button('Webhook').click();
  await site.fill({
    'Channel name': 'Fleet',
    Endpoint: 'https://example.com/hook',
    'Signing secret': 'sample-signing-secret',
  });
  await site.button('Continue').click();

  await site.fill({
    'Name on card': 'Sam Sample',
    'Card number': '4242424242424242',
    'Expiry date': '12/99',
  });
  await site.button('Continue').click();

  await expect(page.getByRole('definition').filter({ hasText: 'Example Couriers' })).toBeVisible();
  await site.field('These details are correct').check();
  await site.button('Send application').click();
  await expect(page.getByText(/^PV-\d{8}$/)).toBeVisible();
});

test('the server’s rejection opens the step and focuses the field', async ({ site }) => {
  await site.button('Load a valid example').click();
  await site.openStep(3);
  await site.fill({ 'Number plate': 'STOLEN 1' });
  await site.send();
  await expect(site.field('Number plate')).toHaveAccessibleDescription('This vehicle is reported stolen.');
  await expect(site.field('Number plate')).toBeFocused();
  await expect(site.button(/^vehicle → steps\[2\]\.plate → steps\.2\.plate/)).toBeVisible();

  await site.fill({ 'Number plate': 'DEMO 2' });
  await site.send();
  await expect(site.heading('Application received')).toBeVisible();
});

test('a network failure shows a message and allows a retry', async ({ site, page }) => {
  await site.button('Load a valid example').click();
  await site.field('Cut the network').check();
  await site.send();
  await expect(page.getByRole('alert').filter({ hasText: 'could not be reached' })).toBeInViewport();

  await site.field('Cut the network').uncheck();
  await site.button('Try again').click();
  await expect(site.heading('Application received')).toBeVisible();
});

test('a reload keeps the step and the values, but no card number or secret', async ({ site, page }) => {
  await site.button('Load a valid example').click();
  await site.openStep(5);
  await site.fill({ 'Name on card': 'Alex Example' });
  await page.reload();

  await expect(site.field('Name on card')).toHaveValue('Alex Example');
  await expect(site.field('Card number')).toHaveValue('');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(/4242|sample-signing-secret/);
  await site.openStep(4);
  await expect(site.field('Endpoint')).toHaveValue('https://example.com/hook');
});

test('a double click on Continue moves one step', async ({ site, page }) => {
  await site.button('Load a valid example').click();
  await site.openStep(2);
  // The button may move between the steps, so the second half of the double click is aimed anew.
  await site.button('Continue').click();
  await expect(site.heading('Vehicle')).toBeFocused();
  await site.button('Continue').hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await site.button('Back').click();
  await expect(site.heading('Company')).toBeFocused();
});

test('paying by bank keeps the account number out of storage, through a switch and back', async ({
  site,
  page,
}) => {
  const iban = 'DE89 3704 0044 0532 0130 00';
  const stored = (): Promise<string> => page.evaluate(() => JSON.stringify(localStorage));
  await site.button('Load a valid example').click();
  await site.openStep(5);
  await page.getByRole('radio', { name: 'Bank' }).check();
  await site.fill({ 'Account holder': 'Alex Example', IBAN: iban });
  await page.getByRole('radio', { name: 'Bank' }).press('ArrowLeft');
  await expect(site.field('Card number')).toHaveValue('4242 4242 4242 4242');
  await expect.poll(stored).toContain('cardholder');
  expect(await stored()).not.toMatch(/4242|3704|Alex/);

  await page.keyboard.press('ArrowRight');
  await expect(site.field('IBAN')).toHaveValue(iban);
  await expect.poll(stored).toContain('Alex');
  expect(await stored()).not.toMatch(/4242|3704/);
  await site.send();
  await expect(site.heading('Application received')).toBeVisible();
});

test('with storage blocked there is a notice, and the form still submits', async ({ site, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  await page.reload();
  await expect(page.getByText('not letting the page save')).toBeVisible();
  await site.button('Load a valid example').click();
  await site.send();
  await expect(site.heading('Application received')).toBeVisible();
});

test('markup typed into a field stays text', async ({ site, page }) => {
  const markup = '<img src=x onerror=alert(1)><b>bold</b>';
  await site.fill({ 'First name': markup });
  await site.openStep(6);
  await page.reload();
  await site.button('Values').click();

  await expect(page.getByRole('definition').first()).toHaveText(markup);
  await expect(page.getByRole('region', { name: 'Values' })).toContainText(markup);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('clicking a failure in the inspector focuses its field', async ({ site }) => {
  await site.button('Load a broken example').click();
  await expect(site.field('Email')).toHaveAccessibleDescription(/already has a policy/);
  await site.button(/^webhook →/).click();
  await expect(site.field('Endpoint')).toBeFocused();
  await expect(site.field('Endpoint')).toBeInViewport();
});
