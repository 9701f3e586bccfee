import { screen } from '@testing-library/react';
import { address } from 'manual:docs/composition.md/address';
import { TextField } from 'manual:docs/index.md/text-field';
import { AddressFields } from 'manual:docs/scopes.md/address-fields';
import { copyAddress } from 'manual:docs/values.md/copy-address';
import { ErrorSummary } from 'manual:docs/values.md/error-summary';
import { Story } from 'manual:docs/values.md/story';
import { Total } from 'manual:docs/values.md/total';
import { expect, test } from 'vitest';
import { open } from './field-form.tsx';
import { input, noteOf, press, type } from './page.ts';

const output = () => screen.getByRole('status').textContent;

test('the total adds numbers, and passes over text that is none', async () => {
  const Prices = ({ scope }) => (
    <>
      <TextField label="Price" scope={scope.at('1.price')} />
      <Total scope={scope} />
    </>
  );
  const rules = (rule) => rule.forEach((row) => row.childRules((v) => v.ruleFor('price').asNumber()));
  open(Prices, rules, { value: [{ price: 2 }, { price: '' }] });
  await type('Price', '3');
  expect(output()).toBe('Total: 5');
  await type('Price', 'x');
  expect(output()).toBe('Total: 2');
});

test("the counter shows the rule's limit", async () => {
  open(Story, (rule) => rule.trim().maximumLength(200), { value: '' });
  await type('What happened?', 'Rain ');
  expect(output()).toBe('4 of 200');
});

test('a copied address is checked, and the summary leads to its error', async () => {
  const Addresses = ({ scope }) => (
    <>
      <ErrorSummary scope={scope} />
      <AddressFields scope={scope.at('to')} />
      <button type="button" onClick={() => copyAddress(scope.at('from'), scope.at('to'))}>
        Copy
      </button>
    </>
  );
  const value = { from: { street: 'Main', zip: '1' }, to: { street: '', zip: '' } };
  open(Addresses, (_, v) => v.ruleFor('field.to').setValidator(address), { value });
  await press('Copy');
  expect([input('Street').value, noteOf(input('Zip'))]).toEqual(['Main', 'Zip is in the wrong format.']);
  await press('Zip is in the wrong format.');
  expect(document.activeElement).toBe(input('Zip'));
});
