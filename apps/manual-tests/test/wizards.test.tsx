import { cleanup, render, screen, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { App } from 'manual:docs/wizards.md/claim-app';
import { OrderWizard } from 'manual:docs/wizards.md/order-wizard';
import { SavingWizard } from 'manual:docs/wizards.md/saving-wizard';
import { afterEach, describe, expect, test, vi } from 'vitest';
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

describe('the claim', () => {
  const opens = (name) => screen.findByRole('heading', { name });

  afterEach(() => {
    // A form saves its draft as it unmounts.
    cleanup();
    localStorage.clear();
    history.replaceState(null, '', '/');
  });

  test('skips a step, has one for each row, returns after a reload, and sends cleaned values', async () => {
    const onClaim = vi.fn();
    render(<App onClaim={onClaim} />);
    await type('Email', ' a@example.com{Enter}');
    await opens('Item 1');
    await press('Add an item');
    await type('Name', 'Bike');
    await type('Price', '500{Enter}');
    await opens('Item 2');
    await type('Name', 'Lock');
    expect(location.search).toBe('?step=item-2');

    cleanup();
    render(<App onClaim={onClaim} />);
    await opens('Item 2');
    await type('Price', '27{Enter}');
    await screen.findByText('You claim 527 in all. We will write to a@example.com.');
    await press('Send');
    expect(onClaim).toHaveBeenCalledExactlyOnceWith({
      contact: { email: 'a@example.com', wasStolen: false },
      items: [
        { name: 'Bike', price: 500 },
        { name: 'Lock', price: 27 },
      ],
    });
    cleanup();
    expect(localStorage.getItem('claim')).toBeNull();
  });

  test('lists the errors in the order of the steps, and opens the step of each', async () => {
    render(<App onClaim={vi.fn()} />);
    await userEvent.click(input('Something was stolen'));
    await press('Review');
    await opens('Review');
    await press('Send');
    await opens('Contact');
    const lines = within(screen.getByRole('list', { name: 'Errors' })).getAllByRole('button');
    expect(lines.map((line) => line.textContent)).toEqual([
      'Email is required.',
      'Report is required.',
      'Name is required.',
      'Price is required.',
    ]);
    await press('Price is required.');
    await opens('Item 1');
    await vi.waitFor(() => expect(document.activeElement).toBe(input('Price')));
  });
});

test('the saving wizard stays on a step until the server has taken it', async () => {
  const saved = { email: 'a@example.com', payment: { method: 'card', number: '4242424242424242' } };
  const fetch = vi.fn(async () => new Response());
  fetch.mockResolvedValueOnce(new Response('', { status: 502 }));
  fetch.mockResolvedValueOnce(Response.json({ email: ['Taken.'] }, { status: 400 }));
  vi.stubGlobal('fetch', fetch);
  const onDone = vi.fn();
  render(<SavingWizard saved={saved} onDone={onDone} />);
  await press('Save');
  await screen.findByText('The request failed (502).');
  await userEvent.click(await screen.findByRole('button', { name: 'Save' }));
  await screen.findByRole('textbox', { name: 'Email', description: 'Taken.' });
  await type('Email', 'm{Enter}');
  await screen.findByLabelText('Card number');
  await press('Save');
  await vi.waitFor(() => expect(onDone).toHaveBeenCalledOnce());
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([...Array(3).fill('/order/contact'), '/order']);
});
