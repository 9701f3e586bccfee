import { expect } from '@playwright/test';
import { test } from './site.ts';

test('Back, Forward and a reload follow the address, under a sub-path', async ({ site, page, baseURL }) => {
  await site.button('Load a valid example').click();
  for (const title of ['Company', 'Vehicle']) {
    await site.button('Continue').click();
    await expect(site.heading(title)).toBeFocused();
  }
  await expect(page).toHaveURL(`${baseURL}?step=vehicle`);

  await page.goBack();
  await expect(site.heading('Company')).toBeFocused();
  await page.reload();
  await expect(site.field('Company name')).toHaveValue('Example Couriers');
  await page.goForward();
  await expect(site.field('Model')).toHaveValue('Sample Van 300');
  await expect(page).toHaveURL(`${baseURL}?step=vehicle`);
});

test('a link past a bad step opens that step, with no error', async ({ site, page, baseURL }) => {
  await site.button('Load a valid example').click();
  // The draft holds no signing secret, so the notifications are the first step to fail.
  await page.goto('./?step=review');
  await expect(page).toHaveURL(`${baseURL}?step=notifications`);
  await expect(site.field('Signing secret')).toHaveAttribute('aria-invalid', 'false');
  await expect(site.button('3 Vehicle, complete')).toBeVisible();
});

test('a saved application is edited in German, and survives a reload', async ({ site, page }) => {
  await page.getByLabel('Language').selectOption('de');
  await page.getByRole('link', { name: 'Gespeicherter Antrag' }).click();
  await expect(page.getByText('Kein Wert weicht ab.')).toBeVisible();
  await site.openStep(6);
  await expect(site.field('Kosten aller Schäden')).toHaveValue('1250,75');
  await site.fill({ 'Kosten aller Schäden': '2.400,5' });
  await page.reload();

  await expect(site.field('Kosten aller Schäden')).toHaveValue('2.400,5');
  await expect(page.locator('.line[data-tone]')).toHaveText('"claimsCost": 2400.5,');
  await site.button('Weiter').click();
  await site.button('Antrag senden').click();
  await expect(page.getByText('PV-20481632', { exact: true })).toBeVisible();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});
