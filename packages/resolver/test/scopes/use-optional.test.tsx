import { validator } from '@polyvalid/core';
import { localNumber } from '@polyvalid/core/local';
import { de } from '@polyvalid/core/locales/de';
import { act, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { useList, useOptional, useScopeIf } from '../../src/index.js';
import { input, renderForm, shownNames, submit, type } from '../harness.js';
import { Text } from './fields.js';

const address = validator((v) => {
  v.ruleFor('zip').notEmpty();
  v.ruleFor('fee').asNumber(localNumber);
});
const rules = validator((v) => v.ruleFor('bill').setValidator(address));

function Billing({ scope }) {
  const billing = useOptional(scope, { zip: '', fee: '' });
  return (
    <>
      <label {...billing.label}>{scope.name}</label>
      <input {...billing.checkbox} />
      <p {...billing.note} data-error={billing.error && scope.name} />
      {billing.isOn && <Text scope={billing.scope.at('zip')} />}
      {billing.isOn && <Text scope={billing.scope.at('fee')} />}
    </>
  );
}

const toggle = (name = 'bill') => userEvent.click(input(name));
const renderBilling = (props) =>
  renderForm({ validator: rules, ...props }, (form) => (
    <Billing scope={form.scope.at('bill')} isDirty={form.formState.isDirty} />
  ));

test('off removes the object and its errors, and on again restores what was typed', async () => {
  const { onValid, form } = renderBilling({ defaultValues: {} });
  await toggle();
  await type('bill.fee', 'two');
  await submit();
  expect(shownNames()).toEqual(['bill.zip', 'bill.fee']);
  await toggle();
  expect(form().formState.errors).toEqual({});
  expect(form().formState.isDirty).toBe(false);
  await submit();
  expect(onValid.mock.lastCall[0].bill).toBeUndefined();
  await toggle();
  expect(input('bill.fee').value).toBe('two');
  expect(form().formState.isDirty).toBe(true);
});

test.each([
  ['an object', { bill: { zip: '1', fee: null, id: 7 } }],
  ['null', { bill: null }],
  ['nothing', {}],
])('a record with %s is sent as it was after switching twice', async (_, saved) => {
  const { onValid, form } = renderBilling({ defaultValues: saved });
  await toggle();
  expect(form().formState.isDirty).toBe(true);
  await toggle();
  expect(form().formState.isDirty).toBe(false);
  await submit();
  expect(onValid.mock.lastCall[0]).toEqual(saved);
});

test('a reset forgets what was typed for another record', async () => {
  const { form } = renderBilling({ defaultValues: { bill: { zip: '1' } } });
  await toggle();
  await act(async () => form().reset({ id: 2 }));
  await toggle();
  expect(input('bill.zip').value).toBe('');
});

test('a number that was typed keeps its meaning if the locale changes while it is off', async () => {
  const { setProps } = renderBilling({ defaultValues: { bill: { zip: '1', fee: '' } } });
  await type('bill.fee', '1.125');
  await toggle();
  await setProps({ locale: de });
  await toggle();
  expect(input('bill.fee').value).toBe('1,125');
});

test("the object's own error shows on the switch, and a disabled form disables it", async () => {
  const needed = validator((v) => v.ruleFor('bill').notNull());
  const { setProps } = renderBilling({ validator: needed, defaultValues: {} });
  await submit();
  expect(input('bill').getAttribute('aria-invalid')).toBe('true');
  expect(document.activeElement).toBe(input('bill'));
  await toggle();
  expect(shownNames()).toEqual([]);
  await setProps({ disabled: true });
  expect(input('bill').disabled).toBe(true);
});

test('what was typed moves with its row', async () => {
  const onList = vi.fn();
  function Orders({ scope }) {
    const list = useList(scope);
    onList(list);
    return list.rows.map((row) => <Billing key={row.key} scope={row.scope.at('bill')} />);
  }
  const defaultValues = { rows: [{ bill: { zip: 'a' } }, { bill: { zip: 'b' } }] };
  renderForm({ validator: validator(() => {}), defaultValues }, (form) => (
    <Orders scope={form.scope.at('rows')} />
  ));
  await toggle('rows.0.bill');
  await act(async () => onList.mock.lastCall[0].swap(0, 1));
  await toggle('rows.1.bill');
  expect([input('rows.0.bill.zip').value, input('rows.1.bill.zip').value]).toEqual(['b', 'a']);
});

test('useScopeIf gives the scope while the guard holds, and does not ask about a missing value', async () => {
  function Car({ scope }) {
    const car = useScopeIf(scope, (vehicle) => 'doors' in vehicle);
    return car && <Text scope={car.at('doors')} />;
  }
  const { form } = renderForm({ validator: validator(() => {}), defaultValues: {} }, ({ scope }) => (
    <Car scope={scope.at('vehicle')} />
  ));
  expect(screen.queryByRole('textbox')).toBeNull();
  await act(async () => form().setValue('vehicle', { doors: 4 }));
  expect(input('vehicle.doors').value).toBe('4');
  await act(async () => form().setValue('vehicle', { gears: 3 }));
  expect(screen.queryByRole('textbox')).toBeNull();
  expect(form().getValues()).toEqual({ vehicle: { gears: 3 } });
});
