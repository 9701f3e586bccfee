import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import { Site, test } from './site.ts';

async function openDraft(page: Page, text: string): Promise<void> {
  await page.evaluate((stored) => localStorage.setItem('polyvalid-demo:draft', stored), text);
  await page.reload();
}

for (const [version, label, value] of [
  [1, 'Yearly distance', 'half typed'],
  [2, 'Account holder', 'Sam Sample'],
  [3, 'What happened', ' Hagel '],
] as const) {
  test(`a version ${version} draft opens on its step`, async ({ site, page }) => {
    await openDraft(page, await readFile(new URL(`../test/draft-v${version}.json`, import.meta.url), 'utf8'));
    await expect(site.field(label)).toHaveValue(value);
  });
}

test('an unreadable draft is downloaded as it was stored', async ({ site: { page } }) => {
  const text = '{"version":2,"values":{"name":"Zoë';
  await openDraft(page, text);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download the draft' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toBe(text);
});

test('a second tab that is only looked at overwrites nothing', async ({ site, page, context }) => {
  await site.fill({ 'First name': 'Sam' });
  await page.reload();
  const second = new Site(await context.newPage());
  await second.page.goto('./');
  await expect(second.field('First name')).toHaveValue('Sam');

  await site.fill({ 'First name': 'Alex' });
  await page.reload();
  await second.openStep(3);
  await second.page.goto('./');
  await expect(second.field('First name')).toHaveValue('Alex');
});

test('with full storage there is a notice, which goes once there is room', async ({ site, page }) => {
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler-${size}`, 'x'.repeat(size));
      } catch {
        // A smaller piece may fit.
      }
    }
  });
  await site.fill({ 'First name': 'Sam' });
  await expect(page.getByText('not letting the page save')).toBeVisible();
  await page.evaluate(() => localStorage.clear());
  await site.fill({ 'Last name': 'Sample' });
  await expect(page.getByText('not letting the page save')).toBeHidden();
  await page.reload();
  await expect(site.field('First name')).toHaveValue('Sam');
});
