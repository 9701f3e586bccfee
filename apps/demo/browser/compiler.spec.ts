import { expect } from '@playwright/test';
import { test } from './site.ts';

test('the build went through the React Compiler', async ({ site: { page } }) => {
  const hasMemoCache = await page.locator('.site-header').evaluate((header) => {
    const [, fiber] = Object.entries(header).find(([key]) => key.startsWith('__reactFiber'))!;
    return Boolean(fiber.return.updateQueue?.memoCache);
  });
  expect(hasMemoCache).toBe(true);
});
