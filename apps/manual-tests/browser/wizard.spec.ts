import { expect, type Locator, type Page } from '@playwright/test';
import axe from 'axe-core';
import { test as base } from '../../demo/browser/clean-page.ts';
import { ClaimPage } from './claim-page.ts';

const test = base.extend<{ claim: ClaimPage }>({
  claim: async ({ page }, run) => {
    const claim = new ClaimPage(page);
    await claim.open();
    await run(claim);
  },
});

const CONTACT = { Email: 'a@example.com' };
const BIKE = { Name: 'Bike', Price: '500' };
const SENT = { contact: { email: 'a@example.com', wasStolen: false }, items: [{ name: 'Bike', price: 500 }] };

const historyLength = (page: Page): Promise<number> => page.evaluate(() => history.length);

test('Back and Forward move by one step, and keep what was typed', async ({ claim, page }) => {
  const before = await historyLength(page);
  await claim.pass(CONTACT, 'Item 1');
  await claim.pass(BIKE, 'Review');
  expect(await historyLength(page)).toBe(before + 2);

  await page.goBack();
  await claim.expectStep('Item 1', 'item-1');
  await expect(claim.heading).toBeFocused();
  await expect(claim.field('Price')).toHaveValue('500');
  await page.goBack();
  await claim.expectStep('Contact', null);
  await page.goForward();
  await claim.expectStep('Item 1', 'item-1');
  await page.goForward();
  await claim.expectStep('Review', 'review');
  expect(await historyLength(page)).toBe(before + 2);
});

test('Forward does not pass a step that was spoilt, or one that has become relevant', async ({
  claim,
  page,
}) => {
  await claim.pass(CONTACT, 'Item 1');
  await claim.pass(BIKE, 'Review');
  await page.goBack();
  await claim.field('Price').fill('much');
  await page.goForward();
  await claim.expectStep('Item 1', 'item-1');

  await page.evaluate(() => history.go(-2));
  await claim.field('Something was stolen').check();
  await page.goForward();
  await claim.expectStep('Police report', 'police');
  await expect(claim.field('Report number')).toHaveAttribute('aria-invalid', 'false');
});

test('a reload keeps the step and the last keystroke, and Back still works', async ({ claim, page }) => {
  await claim.pass(CONTACT, 'Item 1');
  await claim.button('Add an item').click();
  await claim.pass(BIKE, 'Item 2');
  await claim.field('Name').pressSequentially('Lock');
  await page.reload();
  await claim.expectStep('Item 2', 'item-2');
  await expect(claim.field('Name')).toHaveValue('Lock');
  await expect(claim.steps).toHaveText(['Contact (done)', 'Item 1 (done)', 'Item 2', 'Review']);
  await expect(page.locator(':focus')).toHaveCount(0);

  await page.goBack();
  await claim.expectStep('Item 1', 'item-1');
  await page.goBack();
  await claim.expectStep('Contact', null);
  await expect(claim.field('Email')).toHaveValue(CONTACT.Email);
});

test("a visit with no step opens the draft's, and Back returns to it", async ({ claim, page }) => {
  await claim.pass(CONTACT, 'Item 1');
  await page.goto('about:blank');
  await claim.open();
  await claim.expectStep('Item 1', null);
  await claim.pass(BIKE, 'Review');
  await page.goBack();
  await claim.expectStep('Item 1', null);
});

test('a deep link past a bad step opens that one quietly, and does not trap Back', async ({
  claim,
  page,
}) => {
  await claim.open('review');
  await claim.expectStep('Contact', 'contact');
  await claim.pass(CONTACT, 'Item 1');
  await claim.button('Add an item').click();
  await claim.pass(BIKE, 'Item 2');
  await claim.button('Back').click();
  await claim.expectStep('Item 1', 'item-1');

  await page.goto('about:blank');
  await claim.open('review');
  await claim.expectStep('Item 2', 'item-2');
  await expect(claim.steps).toHaveText(['Contact (done)', 'Item 1 (done)', 'Item 2', 'Review']);
  await expect(page.locator(':focus, [aria-invalid="true"]')).toHaveCount(0);
  await page.goBack();
  await expect(page).toHaveURL('about:blank');
});

for (const delay of [0, 80]) {
  test(`a double click with ${delay} ms presses moves one step, and sends once`, async ({ claim, page }) => {
    const before = await historyLength(page);
    // The button stays under the pointer, however tall a step is.
    await page.addStyleTag({ content: 'form > button:last-of-type { position: fixed; top: 0; right: 0 }' });
    await claim.field('Email').fill(CONTACT.Email);
    await claim.button('Next').dblclick({ delay });
    await claim.expectStep('Item 1', 'item-1');
    await claim.field('Name').fill('Bike');
    await expect(claim.errors).toHaveCount(0);
    await claim.field('Price').fill('500');
    await claim.button('Next').dblclick({ delay });
    await claim.expectStep('Review', 'review');
    expect([await historyLength(page), claim.sent]).toEqual([before + 2, []]);

    await claim.button('Send').dblclick({ delay });
    await expect.poll(() => claim.stored()).toBeNull();
    expect(claim.sent).toEqual([SENT]);
  });
}

test('a second click sends nothing while the server is slow', async ({ claim }) => {
  await claim.pass(CONTACT, 'Item 1');
  await claim.pass(BIKE, 'Review');
  await expect.poll(() => claim.stored()).toContain('Bike');
  let answer!: () => void;
  claim.serverDelay = new Promise<void>((resolve) => (answer = resolve));
  await claim.button('Send').click();
  await expect.poll(() => claim.sent).toEqual([SENT]);
  await claim.button('Send').click();
  answer();
  await expect.poll(() => claim.stored()).toBeNull();
  expect(claim.sent).toEqual([SENT]);
});

test('a second tab opens the draft, and overwrites nothing unless it is edited', async ({
  claim,
  context,
}) => {
  await claim.pass(CONTACT, 'Item 1');
  await expect.poll(() => claim.stored()).toContain('item-1');
  const other = new ClaimPage(await context.newPage());
  await other.open();
  await other.expectStep('Item 1', null);

  await claim.pass(BIKE, 'Review');
  await expect.poll(() => claim.stored()).toContain('review');
  const newer = await claim.stored();
  await other.button('Back').click();
  await expect(other.field('Email')).toHaveValue(CONTACT.Email);
  await other.open('item-1');
  await expect(other.field('Name')).toHaveValue('Bike');
  expect(JSON.parse((await claim.stored())!).values).toEqual(JSON.parse(newer!).values);

  await claim.button('Send').click();
  await expect.poll(() => claim.stored()).toBeNull();
  await other.button('Back').click();
  await other.page.reload();
  await expect(other.field('Email')).toHaveValue('');
  expect([await claim.stored(), claim.sent]).toEqual([null, [SENT]]);
});

test('with full storage the wizard says so and goes on, and saves once there is room', async ({
  claim,
  page,
}) => {
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1;) {
      try {
        localStorage.setItem(`${key++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await claim.pass(CONTACT, 'Item 1');
  await expect(page.getByRole('status')).toHaveText('Your draft could not be saved.');
  await claim.pass(BIKE, 'Review');
  await page.goBack();
  await expect(claim.field('Name')).toHaveValue('Bike');

  await page.evaluate(() => localStorage.clear());
  await claim.field('Price').fill('5000');
  await expect(page.getByRole('status')).toHaveText('');
  await page.reload();
  await expect(claim.field('Price')).toHaveValue('5000');
});

test('the keyboard alone fills it in, mends it and sends it', async ({ claim, page }) => {
  const { keyboard } = page;
  async function tabTo(target: Locator, key = 'Tab'): Promise<void> {
    for (let i = 0; i < 12 && !(await target.evaluate((node) => node === document.activeElement)); i++)
      await keyboard.press(key);
    await expect(target).toBeFocused();
  }
  async function enterFor(title: string): Promise<void> {
    await keyboard.press('Enter');
    await expect(claim.heading).toHaveText(title);
    await expect(claim.heading).toBeFocused();
  }

  await tabTo(claim.button('Next'));
  await keyboard.press('Enter');
  await expect(claim.field('Email')).toBeFocused();
  await keyboard.type('a@example.com');
  await keyboard.press('Tab');
  await keyboard.press('Space');
  await enterFor('Police report');
  await keyboard.press('Tab');
  await keyboard.type('R1');
  await enterFor('Item 1');

  await tabTo(claim.button('Add an item'));
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  await tabTo(claim.button('Remove this item'));
  await enterFor('Item 1');
  await tabTo(claim.button('Remove this item'));
  await enterFor('Item 1');
  await expect(claim.errors).toHaveCount(0);

  await tabTo(claim.button('Review'), 'Shift+Tab');
  await enterFor('Review');
  await tabTo(claim.button('Send'));
  await keyboard.press('Enter');
  await expect(claim.field('Name')).toBeFocused();
  await keyboard.type('Bike');
  await tabTo(claim.button('Price is required.'));
  await keyboard.press('Enter');
  await expect(claim.field('Price')).toBeFocused();
  await keyboard.type('500');
  await enterFor('Review');
  await tabTo(claim.button('Send'));
  await keyboard.press('Enter');
  const contact = { ...SENT.contact, wasStolen: true };
  await expect.poll(() => claim.sent).toEqual([{ ...SENT, contact, police: { report: 'R1' } }]);
});

test('axe finds nothing on any step, with or without errors', async ({ claim, page }) => {
  await page.evaluate(axe.source);
  async function expectAccessible(): Promise<void> {
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
  await claim.field('Something was stolen').check();
  for (const errorCount of [0, 4]) {
    await expect(claim.errors).toHaveCount(errorCount);
    for (const [index, title] of ['Contact', 'Police report', 'Item 1', 'Review'].entries()) {
      await claim.steps.nth(index).click();
      await expect(claim.heading).toHaveText(title);
      await expectAccessible();
    }
    await claim.button('Send').click();
  }
});
