import { expect, type Locator, type Page } from '@playwright/test';
import { test } from '../../demo/browser/clean-page.ts';
import { manualPages } from '../src/contents.ts';

const title = (page: Page): Locator => page.getByRole('heading', { level: 1 });
const link = (page: Page, name: string): Locator => page.getByRole('link', { name, exact: true }).first();

test('the demo and the manual link to each other', async ({ page, baseURL }) => {
  await page.goto('./');
  await link(page, 'Get started').click();
  await expect(title(page)).toContainText('Get started');

  await link(page, 'Live demo').click();
  await expect(page.getByRole('button', { name: 'Load a broken example' })).toBeVisible();
  await expect(page).toHaveURL(baseURL!);

  await link(page, 'Manual').click();
  await expect(page.locator('#the-manual')).toBeInViewport();
});

test('a search leads to its section', async ({ page }) => {
  await page.goto('manual/', { waitUntil: 'networkidle' });
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('factories recursion');
  await page.getByRole('link', { name: /Factories and recursion/ }).click();
  await expect(page).toHaveURL(/manual\/polymorphism\.html#factories-and-recursion$/);
  await expect(page.locator('#factories-and-recursion')).toBeInViewport();
});

test('every page opens at its own address, is marked in the sidebar, and fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  for (const { title: name, file } of manualPages()) {
    await page.goto(`manual/${file.replace(/\.md$/, '.html')}`);
    await expect(title(page)).toBeVisible();
    await expect(page.locator('.VPSidebarItem.is-active')).toHaveText(name);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), file).toBeLessThanOrEqual(360);
  }
});
