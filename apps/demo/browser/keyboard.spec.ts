import { expect, type Locator } from '@playwright/test';
import { inDays } from '../src/application/calendar.ts';
import { test } from './site.ts';

async function tabTo(target: Locator, key: 'Tab' | 'Shift+Tab' = 'Tab'): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await target.page().keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

/** What an American date input wants typed. */
function digitsOf(date: Date): string {
  return date
    .toLocaleDateString('en-US', { month: '2-digit', day: '2-digit', year: 'numeric' })
    .replaceAll('/', '');
}

test('the whole flow works by keyboard alone', async ({ site, page: { keyboard } }) => {
  async function type(values: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) {
      await tabTo(site.field(label));
      await keyboard.type(value);
    }
  }
  async function press(name: string): Promise<void> {
    await tabTo(site.button(name));
    await keyboard.press('Enter');
  }
  async function continueTo(title: string): Promise<void> {
    await press('Continue');
    await expect(site.heading(title)).toBeFocused();
  }

  await press('Continue');
  await expect(site.field('First name')).toBeFocused();
  await type({
    'First name': 'Sam',
    'Last name': 'Sample',
    Email: 'sam@example.com',
    'Date of birth': '04041990',
  });
  await continueTo('Company');

  await press('Remove step');
  await expect(site.heading('Vehicle')).toBeFocused();
  await type({
    Model: 'Sample Van 300',
    'Number plate': 'DEMO 123',
    'Start of cover': digitsOf(inDays(2)),
    'End of cover': digitsOf(inDays(400)),
    'Yearly distance': '9000',
  });
  await keyboard.press('Enter');
  await expect(site.heading('Notifications')).toBeFocused();

  await press('SMS');
  await expect(site.field('Channel name')).toBeFocused();
  await type({ 'Channel name': 'Driver', 'Mobile number': '+1 202 555 0142' });
  await continueTo('Payment');

  await type({ 'Name on card': 'Sam Sample', 'Card number': '4242424242424242', 'Expiry date': '12/99' });
  await continueTo('Review');

  await type({ 'These details are correct': ' ' });
  await press('Send application');
  await expect(site.heading('Application received')).toBeFocused();
});

test('steps can be added, moved and changed by keyboard, and focus is never lost', async ({
  site,
  page: { keyboard },
}) => {
  await tabTo(site.button('Add step'));
  await keyboard.press('Enter');
  await keyboard.press('Tab');
  await keyboard.press('Escape');
  await expect(site.button('Add step')).toBeFocused();
  await expect(site.button('Add step')).toHaveAttribute('aria-expanded', 'false');

  await keyboard.press('Enter');
  await tabTo(site.button('Vehicle'));
  await keyboard.press('Enter');
  await expect(site.heading('Vehicle')).toBeFocused();

  await tabTo(site.button('Move step earlier'));
  await keyboard.press('Enter');
  await expect(site.button('5 Vehicle, current')).toBeVisible();
  await expect(site.button('Move step earlier')).toBeFocused();

  await tabTo(site.button('Change kind'), 'Shift+Tab');
  await keyboard.press('Enter');
  await tabTo(site.button('Company'));
  await keyboard.press('Enter');
  await expect(site.button('5 Company, current')).toBeVisible();
  await expect(site.heading('Company')).toBeFocused();
});
