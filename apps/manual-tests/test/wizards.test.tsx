import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { OrderWizard } from 'manual:docs/wizards.md/order-wizard';
import { expect, test, vi } from 'vitest';
import { input, noteOf, press, type } from './page.ts';

const heading = () => screen.getByRole('heading');

test('the wizard checks each step, moves the focus, keeps its values and submits', async () => {
  const onOrder = vi.fn();
  render(<OrderWizard onOrder={onOrder} />);
  expect(document.activeElement).toBe(document.body);
  await press('Next');
  expect([heading().textContent, noteOf(document.activeElement)]).toEqual(['Contact', 'Email is required.']);

  await type('Email', 'a@example.com{Enter}');
  await press('Back');
  expect([document.activeElement, input('Email').value]).toEqual([heading(), 'a@example.com']);

  await press('Next');
  await press('Pay');
  expect(noteOf(document.activeElement)).toBe('Number is required.');
  await type('Card number', '4242424242424242{Enter}');
  expect(onOrder.mock.calls).toEqual([
    [{ email: 'a@example.com', payment: { method: 'card', number: '4242424242424242' } }],
  ]);
});

test("a double click on Next does not press the next step's Pay", async () => {
  render(<OrderWizard onOrder={vi.fn()} />);
  await type('Email', 'a@example.com');
  const button = screen.getByRole('button', { name: 'Next' });
  await userEvent.setup({ delay: 50 }).dblClick(button);
  expect([heading().textContent, noteOf(input('Card number'))]).toEqual(['Payment', '']);
});
