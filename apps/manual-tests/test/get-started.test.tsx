import { render, screen } from '@testing-library/react';
import { Checkout } from 'manual:docs/index.md/checkout';
import { expect, test, vi } from 'vitest';
import { choose, input, noteOf, press, type } from './page.ts';

test('each step of "Try it" does what it says', async () => {
  const onOrder = vi.fn();
  render(<Checkout onOrder={onOrder} />);
  await press('Pay');
  expect(screen.getAllByRole('textbox').map(noteOf)).toEqual(['Email is required.', 'Number is required.']);
  expect(document.activeElement).toBe(input('Email'));

  await type('Card number', '4242');
  expect(noteOf(input('Card number'))).toMatch(/card number/);
  await choose('Pay by', 'Bank transfer');
  expect(screen.queryByLabelText('Card number')).toBeNull();
  expect(noteOf(input('IBAN'))).toBe('');

  await type('Email', ' a@example.com ');
  await type('IBAN', 'DE89370400440532013000');
  await press('Pay');
  expect(onOrder.mock.calls).toStrictEqual([
    [{ email: 'a@example.com', payment: { method: 'bank', iban: 'DE89370400440532013000' } }],
  ]);

  await choose('Pay by', 'Card');
  expect(input('Card number').value).toBe('4242');
});
