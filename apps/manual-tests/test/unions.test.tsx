import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { contact } from 'manual:docs/polymorphism.md/contact';
import { ContactEmail } from 'manual:docs/polymorphism.md/contact-email';
import { guest } from 'manual:docs/polymorphism.md/guest';
import { MethodButtons } from 'manual:docs/polymorphism.md/kind-buttons';
import { Party } from 'manual:docs/polymorphism.md/party';
import { expect, test, vi } from 'vitest';
import { open } from './field-form.tsx';
import { input, noteOf, press, type } from './page.ts';

test("a switch keeps a guest's name, drops the rest, and restores it on the way back", async () => {
  const onInvite = vi.fn();
  render(<Party onInvite={onInvite} />);
  await type('Name', 'Ann');
  await type('Email', 'a@example.com');
  await userEvent.click(input('child'));
  await press('Invite');
  expect(noteOf(input('Age'))).toBe('Age is required.');
  await type('Age', '7{Enter}');
  await userEvent.click(input('adult'));
  await press('Invite');
  expect(onInvite.mock.calls).toStrictEqual([
    [[{ kind: 'child', name: 'Ann', age: 7 }]],
    [[{ kind: 'adult', name: 'Ann', email: 'a@example.com' }]],
  ]);
  await press('Add a guest');
  expect(screen.getAllByRole('textbox').map(noteOf)).toEqual(['', '', '', '']);
});

test('an unknown tag fails with the message that the page quotes, beside the base rules', () => {
  expect(guest.validate({ kind: '', name: '' }).toDictionary()).toEqual({
    name: ['Name is required.'],
    kind: ['Kind must be one of the choices.'],
  });
});

test('the buttons switch the variant', async () => {
  const { sent } = open(MethodButtons, () => {}, { value: { method: 'card', number: '1' } });
  await press('bank');
  expect(screen.getByRole('button', { pressed: true }).textContent).toBe('bank');
  await press('Send');
  expect(sent).toStrictEqual([{ method: 'bank', iban: '' }]);
});

test("a guard's field shows while the guard holds", async () => {
  const { load } = open(ContactEmail, (rule) => rule.setValidator(contact), { value: { email: 'a' } });
  await press('Send');
  expect(noteOf(input('Email'))).toBe('Email must look like name@example.com.');
  await load({ phone: '1' });
  expect(screen.queryByRole('textbox')).toBeNull();
});
