import { cleanup, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import version1 from '../../test/draft-v1.json';
import { expectPage, field, fill, openSite, openStep, press, stepper } from '../../test/site.tsx';
import { DRAFT_KEY } from './draft-storage.ts';

function reload(): void {
  cleanup();
  openSite();
}

function refuse(): never {
  throw new DOMException('Storage is not available.');
}

test('a version 1 draft opens on its step, and is saved again with nothing lost', async () => {
  localStorage.setItem(DRAFT_KEY, JSON.stringify(version1));
  openSite();
  await expectPage('Vehicle');
  expect(field('Yearly distance').value).toBe('half typed');
  for (const position of [1, 2, 4, 5]) await openStep(position);
  const { steps, confirmed } = version1.values;
  expect(JSON.parse(localStorage.getItem(DRAFT_KEY)!)).toEqual({
    version: 2,
    step: 4,
    values: { steps: [...steps.slice(0, 4), { ...steps[4], method: 'card' }], confirmed },
  });
});

test('typed values and the order of the steps survive a reload, and the card number does not', async () => {
  openSite();
  await openStep(5);
  await fill('Name on card', 'Sam Sample');
  await fill('Card number', '4242424242424242');
  await press('Move step earlier');
  expect(localStorage.getItem(DRAFT_KEY)).not.toContain('4242');

  reload();
  await expectPage('Payment');
  expect(stepper()[3]).toBe('4 Payment, current');
  expect(field('Name on card').value).toBe('Sam Sample');
  expect(field('Card number').value).toBe('');
});

test('only looking around saves no draft', async () => {
  openSite();
  await openStep(3);
  expect(localStorage.length).toBe(0);
});

test.each([
  ['corrupt', '{"version":1,"values":{"ste', /could not be read/],
  ['newer', '{"version":3,"pages":[]}', /from a newer version/],
])('a %s draft gives a notice, and is kept when a new one is saved', async (_, stored, notice) => {
  localStorage.setItem(`${DRAFT_KEY}:kept-1`, 'an earlier one');
  localStorage.setItem(DRAFT_KEY, stored);
  openSite();
  await screen.findByText(notice);
  expect(localStorage.getItem(DRAFT_KEY)).toBe(stored);
  const { href } = screen.getByRole<HTMLAnchorElement>('link', { name: 'Download the draft' });
  expect(decodeURIComponent(href.split(',')[1]!)).toBe(stored);

  await fill('First name', 'Sam');
  expect(localStorage.getItem(`${DRAFT_KEY}:kept-1`)).toBe('an earlier one');
  expect(localStorage.getItem(`${DRAFT_KEY}:kept-2`)).toBe(stored);
  reload();
  expect(field('First name').value).toBe('Sam');
});

test('a newer draft that another tab saves meanwhile is kept too', async () => {
  openSite();
  localStorage.setItem(DRAFT_KEY, '{"version":3}');
  await fill('First name', 'Sam');
  await screen.findByText(/from a newer version/);
  expect(localStorage.getItem(`${DRAFT_KEY}:kept-1`)).toBe('{"version":3}');
});

test.each(['getItem', 'setItem'] as const)(
  'when %s throws, there is a notice and the form works',
  async (method) => {
    vi.spyOn(Storage.prototype, method).mockImplementation(refuse);
    openSite();
    await fill('First name', 'Sam');
    await screen.findByText(/not letting the page save/);
    expect(field('First name').value).toBe('Sam');

    await press('Dismiss');
    await fill('Last name', 'Sample');
    expect(screen.queryByText(/not letting the page save/)).toBeNull();
  },
);
