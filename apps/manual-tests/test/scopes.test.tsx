import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { address } from 'manual:docs/composition.md/address';
import { Billing } from 'manual:docs/scopes.md/billing';
import { BuyerForm } from 'manual:docs/scopes.md/buyer';
import { Country } from 'manual:docs/scopes.md/choices';
import { Meal } from 'manual:docs/scopes.md/meal';
import { Phones } from 'manual:docs/scopes.md/phones';
import { Toggle } from 'manual:docs/scopes.md/toggle';
import { expect, test, vi } from 'vitest';
import { open } from './field-form.tsx';
import { choose, input, noteOf, press, type } from './page.ts';

test('the select shows its error, and submits a choice', async () => {
  const { sent } = open(Country, (rule) => rule.notEmpty());
  await press('Send');
  expect(noteOf(input('Country'))).toBe('Field is required.');
  await choose('Country', 'Germany');
  await press('Send');
  expect(sent).toEqual(['DE']);
});

test('the radio buttons show their error on the group, and submit a choice', async () => {
  const { sent } = open(Meal, (rule) => rule.notEmpty());
  await press('Send');
  expect(noteOf(screen.getByRole('group', { name: 'Meal' }))).toBe('Field is required.');
  await userEvent.click(input('Vegan'));
  await press('Send');
  expect(sent).toEqual(['vegan']);
});

test('the switch takes the focus for its error, and submits true', async () => {
  const { sent } = open(Toggle, (rule) => rule.checked(), { value: false, label: 'Agree' });
  await press('Send');
  expect(noteOf(document.activeElement)).toBe('Field must be checked.');
  await userEvent.click(screen.getByRole('switch', { name: 'Agree', checked: false }));
  await press('Send');
  expect(sent).toEqual([true]);
});

test("the phone numbers show the list's own error, and a row's error moves with it", async () => {
  const rules = (rule) => rule.notEmpty().forEach((phone) => phone.notEmpty());
  const { sent } = open(Phones, rules, { value: [] });
  await press('Send');
  expect(noteOf(screen.getByRole('group'))).toBe('Field must have at least one item.');

  await press('Add a number');
  await type('Phone 1', '1');
  await press('Add a number');
  await press('Send');
  await userEvent.click(screen.getAllByRole('button', { name: 'Remove' })[0]);
  expect(noteOf(input('Phone 1'))).toBe('Field is required.');
  await type('Phone 1', '2{Enter}');
  expect(sent).toEqual([['2']]);
});

test('the VAT number is required while it shows, is not sent while hidden, and comes back', async () => {
  const onSave = vi.fn();
  render(<BuyerForm onSave={onSave} />);
  const toggle = () => userEvent.click(screen.getByRole('checkbox'));
  await toggle();
  await press('Save');
  expect(noteOf(input('VAT number'))).toBe('Vat is required.');
  await type('VAT number', 'DE1');
  await toggle();
  expect(screen.queryByRole('textbox')).toBeNull();
  await press('Save');
  await toggle();
  await press('Save');
  expect(onSave.mock.calls).toStrictEqual([[{ business: false }], [{ business: true, vat: 'DE1' }]]);
});

test.each([null, undefined])('a billing address loaded as %s is that again once it is off', async (value) => {
  const { sent } = open(Billing, (rule) => rule.setValidator(address), { value });
  await userEvent.click(input('Bill another address'));
  await type('Street', 'Main{Enter}');
  expect(noteOf(input('Zip'))).toBe('Zip is in the wrong format.');
  await press('Bill my home address');
  await press('Send');
  await userEvent.click(input('Bill another address'));
  await type('Zip', '12345{Enter}');
  expect(sent).toEqual([value, { street: 'Main', zip: '12345' }]);
});
