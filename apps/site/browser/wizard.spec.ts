import { expect } from '@playwright/test';
import { test } from '../../demo/browser/clean-page.ts';

test("the wizard's router shares the history with the manual's", async ({ page }) => {
  await page.goto('manual/wizards.html');
  const example = page.locator('.live-example');
  const heading = example.getByRole('heading');
  await example.getByLabel('Email').fill('a@example.com');
  await example.getByRole('button', { name: 'Next' }).click();
  await example.getByLabel('Name').fill('Bike');
  await expect(page).toHaveURL(/wizards\.html\?step=item-1$/);

  await page.goBack();
  await expect(heading).toHaveText('Contact');
  await page.goForward();
  await expect(heading).toHaveText('Item 1');
  await expect(heading).toBeInViewport();

  await page.getByRole('link', { name: 'Get started' }).first().click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Get started');
  await page.goBack();
  await expect(example.getByLabel('Name')).toHaveValue('Bike');
});
