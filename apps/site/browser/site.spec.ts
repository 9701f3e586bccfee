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

test('no example is cut off on a laptop', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  const cutOff: string[] = [];
  for (const { file } of manualPages()) {
    await page.goto(`manual/${file.replace(/\.md$/, '.html')}`);
    const firstLines = await page
      .locator('.vp-doc pre')
      .evaluateAll((blocks) =>
        blocks
          .filter((pre) => pre.scrollWidth > pre.clientWidth)
          .map((pre) => pre.textContent.split('\n')[0]),
      );
    cutOff.push(...firstLines.map((line) => `${file}: ${line}`));
  }
  expect(cutOff).toEqual([]);
});

test.describe('a live example shows what it submitted', () => {
  const example = (page: Page): Locator => page.locator('.live-example');
  const field = (page: Page, name: string): Locator => example(page).getByLabel(name, { exact: true });
  const press = (page: Page, name: string): Promise<void> =>
    example(page).getByRole('button', { name, exact: true }).click();
  const submitted = (page: Page): Locator => page.locator('.live-result output');

  test('in Get started', async ({ page }) => {
    await page.goto('manual/');
    await field(page, 'Email').fill(' a@example.com');
    await field(page, 'Card number').fill('4242 4242 4242 4242');
    await press(page, 'Pay');
    await expect(submitted(page)).toContainText('email: "a@example.com"');
    await press(page, 'Start again');
    await expect(field(page, 'Email')).toHaveValue('');
  });

  test('of a union', async ({ page }) => {
    await page.goto('manual/polymorphism.html');
    await field(page, 'Name').fill('Ann');
    await field(page, 'child').check();
    await field(page, 'Age').fill('7');
    await press(page, 'Invite');
    await expect(submitted(page)).toContainText('age: 7,');
  });

  test('of saved data', async ({ page }) => {
    await page.goto('manual/editing.html');
    await expect(field(page, 'Budget')).toHaveValue('249.5');
    await field(page, 'Budget').clear();
    await press(page, 'Save');
    await expect(submitted(page)).toContainText('budget: null,');
  });

  test('of a wizard, through a reload and the Back button', async ({ page }) => {
    await page.goto('manual/wizards.html');
    await field(page, 'Email').fill('a@example.com');
    await press(page, 'Next');
    await field(page, 'Name').fill('Bike');
    await page.goBack();
    await expect(field(page, 'Email')).toHaveValue('a@example.com');
    await page.goForward();
    await page.reload();
    await expect(field(page, 'Name')).toHaveValue('Bike');
    await field(page, 'Price').fill('300');
    await press(page, 'Next');
    await press(page, 'Send');
    await expect(submitted(page)).toContainText('price: 300,');
  });
});
