import { render, screen } from '@testing-library/react';
import { Pay } from 'manual:README.md/Pay';
import { Signup } from 'manual:packages/resolver/README.md/Signup';
import { expect, test, vi } from 'vitest';
import { choose, input, noteOf, press, type } from './page.ts';

test("the first example shows each method's error, and submits only the chosen method", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  render(<Pay />);
  await press('Pay');
  expect(noteOf(input('Number'))).toBe('Number is required.');
  await type('Number', '4242');
  expect(noteOf(input('Number'))).toBe('');

  await choose('Pay by', 'Bank transfer');
  expect(screen.queryByLabelText('Number')).toBeNull();
  await press('Pay');
  expect(noteOf(input('IBAN'))).toBe('Iban is required.');
  await type('IBAN', 'DE89{Enter}');
  expect(log.mock.calls.map(([values]) => values)).toStrictEqual([{ method: 'bank', iban: 'DE89' }]);
});

test("the resolver's example shows its error, and submits once that is fixed", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  render(<Signup />);
  await press('Sign up');
  expect(noteOf(input('Email'))).toBe('Email is required.');
  await type('Email', 'a@example.com{Enter}');
  expect(noteOf(input('Email'))).toBe('');
  expect(log.mock.calls.map(([values]) => values)).toEqual([{ email: 'a@example.com' }]);
});
