import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useDraft, useFluentForm } from '@polyvalid/react-hook-form';
import { cleanup, render, renderHook, screen } from '@testing-library/react';
import { DraftCheckout } from 'manual:docs/drafts.md/draft-checkout';
import { EditOrder } from 'manual:docs/drafts.md/edit-order';
import { orderDraft } from 'manual:docs/drafts.md/order-draft';
import { order } from 'manual:docs/index.md/order';
import { afterEach, expect, test, vi } from 'vitest';
import { REPOSITORY } from '../src/examples.ts';
import { input, press, type } from './page.ts';

const CARD = '4242424242424242';
const notice = () => document.querySelector('[role="status"]').textContent;

function reload(page) {
  cleanup();
  return render(page);
}

afterEach(() => {
  cleanup();
  localStorage.clear();
});

test('the draft is stored as the page shows, comes back with no card number, and goes with the order', async () => {
  const onOrder = vi.fn();
  render(<DraftCheckout onOrder={onOrder} />);
  await type('Email', 'a@example.com');
  await type('Card number', CARD);
  reload(<DraftCheckout onOrder={onOrder} />);
  const [, shown] = /```json\n(.*?)```/s.exec(readFileSync(join(REPOSITORY, 'docs/drafts.md'), 'utf8'));
  expect(JSON.parse(localStorage.getItem('order'))).toEqual({
    ...JSON.parse(shown),
    savedAt: expect.any(String),
  });
  expect([input('Email').value, input('Card number').value]).toEqual(['a@example.com', '']);

  await type('Card number', `${CARD}{Enter}`);
  expect(onOrder.mock.calls).toEqual([
    [{ email: 'a@example.com', payment: { method: 'card', number: CARD } }],
  ]);
  cleanup();
  expect(localStorage.length).toBe(0);
});

test('the notice tells of a broken draft, and of one that can be started over', async () => {
  localStorage.setItem('order', '{');
  render(<DraftCheckout />);
  expect(notice()).toBe('Your earlier draft could not be opened.');
  await type('Email', 'a');
  reload(<DraftCheckout />);
  await press('Start over');
  reload(<DraftCheckout />);
  expect([notice(), input('Email').value, localStorage.getItem('order:kept-1')]).toEqual(['', '', '{']);
});

test('each record has its draft, which is laid over it when it arrives', async () => {
  const saved = (email) => ({ email, payment: { method: 'card', number: CARD } });
  render(<EditOrder id="1" saved={saved('a@example.co')} />);
  await type('Email', 'm');
  const { rerender } = reload(<EditOrder id="1" />);
  const show = async (id, email) => {
    rerender(<EditOrder id={id} />);
    rerender(<EditOrder id={id} saved={saved(email)} />);
    return (await screen.findByLabelText('Email')).value;
  };
  expect(await show('1', 'a@example.co')).toBe('a@example.com');
  expect(await show('2', 'b@example.com')).toBe('b@example.com');
  expect(await show('1', 'a@example.co')).toBe('a@example.com');
  await press('Start over');
  cleanup();
  expect(localStorage.length).toBe(0);
});

test.each([
  [{ mail: 'a@example.com' }, 'restored', 'a@example.com'],
  [{ mail: 5 }, 'unreadable', ''],
])('a version 1 draft of %j is %s', (values, status, email) => {
  localStorage.setItem('order', JSON.stringify({ format: 1, version: 1, values }));
  const { result } = renderHook(() => {
    const form = useFluentForm({ validator: order, defaultValues: { email: '' } });
    return { form, draft: useDraft(form, orderDraft) };
  });
  expect([result.current.draft.status, result.current.form.getValues('email')]).toEqual([status, email]);
});
