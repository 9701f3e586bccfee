import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';
import { test } from './site.ts';

/** No axe violation, and nothing wider than the screen. */
async function expectAccessible(page: Page): Promise<void> {
  // The policy would refuse a script tag.
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

/** Where each control is on the page. */
function layout(page: Page): Promise<string[]> {
  return page.locator('.wizard :is(input, .button, ol button)').evaluateAll((controls) =>
    controls.map((control) => {
      const { x, y } = control.getBoundingClientRect();
      return `${Math.round(x + scrollX)},${Math.round(y + scrollY)}`;
    }),
  );
}

for (const width of [360, 1440]) {
  test.describe(`at ${width} px`, () => {
    test.use({ viewport: { width, height: 800 } });

    for (const colorScheme of ['light', 'dark'] as const) {
      test(`every state is accessible in ${colorScheme}`, async ({ site, page }) => {
        await page.emulateMedia({ colorScheme });
        await page.evaluate(() => localStorage.setItem('polyvalid-demo:draft', '{'));
        await page.reload();
        await expect(page.getByText('could not be read')).toBeVisible();
        await expectAccessible(page);

        await site.button('Load a broken example').click();
        await expect(site.field('Email')).toHaveAccessibleDescription(/already has a policy/);
        await expectAccessible(page);

        await site.openStep(5);
        await page.getByRole('radio', { name: 'Bank' }).check();
        await site.button('Continue').click();
        await expect(site.field('IBAN')).toHaveAccessibleDescription('IBAN is required.');
        await expectAccessible(page);

        await site.openStep(4);
        await site.button('Values').click();
        await site.button('Add step').click();
        await expectAccessible(page);

        await site.button('Load a valid example').click();
        await site.field('Cut the network').check();
        await site.send();
        await expect(site.button('Try again')).toBeVisible();
        await expectAccessible(page);

        await site.field('Cut the network').uncheck();
        await site.button('Try again').click();
        await expect(site.heading('Application received')).toBeVisible();
        await expectAccessible(page);

        await page.goto('./?application=PV-20481632&step=claims&lang=de');
        await site.fill({ Hergang: 'Hagel' });
        await expect(page.getByText('1 Wert weicht ab.')).toBeVisible();
        await expectAccessible(page);
      });
    }

    for (const language of ['en', 'de', 'es']) {
      test(`errors in ${language} move no control`, async ({ site, page }) => {
        await page.goto(`./?lang=${language}`);
        async function expectSteady(): Promise<void> {
          const before = await layout(page);
          await page.locator('[type="submit"]').click();
          await expect(page.locator('form .message[data-tone="error"]').first()).toBeVisible();
          expect(await layout(page)).toEqual(before);
        }
        for (const step of [1, 2, 3, 4, 5]) {
          await site.openStep(step);
          await expectSteady();
        }
        await page.locator('[value="bank"]').check();
        await expectSteady();
      });
    }
  });
}
