import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { blank } from 'manual:docs/editing.md/blank';
import { BookingForm, EditBooking } from 'manual:docs/editing.md/booking-form';
import { changesOf } from 'manual:docs/editing.md/changes';
import { expect, test, vi } from 'vitest';
import { choose, input, noteOf, press, retype, type } from './page.ts';

const SAVED = {
  id: 7,
  day: '2026-03-31',
  budget: 249.5,
  note: null,
  payment: { method: 'bank', iban: 'DE89370400440532013000' },
  guests: [{ name: 'Ann', age: 40 }],
};

const isDirty = () => screen.getByRole('status').textContent === 'Unsaved changes';

test('opening, touching and saving the record changes nothing', async () => {
  const onSave = vi.fn();
  render(<EditBooking onSave={onSave} />);
  expect(['Day', 'Budget', 'Note'].map((label) => input(label).value)).toEqual(['2026-03-31', '249.5', '']);
  for (let tabs = 0; tabs < 8; tabs++) await userEvent.tab();
  await retype('Age', '40');
  await choose('Pay by', 'Card');
  expect(isDirty()).toBe(true);
  await choose('Pay by', 'Bank transfer');
  expect(isDirty()).toBe(false);
  await press('Save');
  expect(onSave.mock.calls).toStrictEqual([[SAVED]]);
});

test('a PATCH has null for a cleared number, and a changed list whole', async () => {
  const onSave = vi.fn();
  render(<EditBooking onSave={onSave} />);
  await retype('Budget', '');
  await retype('Age', '41');
  await press('Save');
  expect(changesOf(SAVED, onSave.mock.lastCall[0])).toStrictEqual({
    budget: null,
    guests: [{ name: 'Ann', age: 41 }],
  });
  expect([isDirty(), input('Age').value]).toEqual([false, '41']);
  expect(changesOf({ gone: 1, same: null }, {})).toStrictEqual({ gone: null });
});

test('a new record starts blank, asks for what is required, and is replaced by one that loads', async () => {
  const { rerender } = render(<BookingForm saved={blank} onSave={vi.fn()} />);
  await press('Save');
  expect(['Day', 'Budget', 'Age'].map((label) => noteOf(input(label)))).toEqual([
    'Day is required.',
    '',
    'Age is required.',
  ]);
  await type('Note', 'Typed');
  rerender(<BookingForm saved={SAVED} onSave={vi.fn()} />);
  expect((await screen.findByLabelText('IBAN')).value).toBe(SAVED.payment.iban);
  expect([input('Note').value, noteOf(input('Day')), isDirty()]).toEqual(['', '', false]);
});
