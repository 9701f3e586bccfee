import { polymorphic, validator } from '@polyvalid/core';
import { compile } from '@polyvalid/core/compile';
import { localNumber } from '@polyvalid/core/local';
import { de } from '@polyvalid/core/locales/de';
import { act } from '@testing-library/react';
import { memo } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { useFluentForm, useValue } from '../../src/index.js';
import { clear, pause, renderForm, type } from '../harness.js';
import { Rows, Text } from './fields.js';

const Watch = memo(function Watch({ scope, select, onValue }) {
  const value = useValue(scope, select);
  onValue?.(value);
  return <b>{JSON.stringify(value)}</b>;
});

const total = (rows) => rows.reduce((sum, row) => sum + (row.price ?? 0), 0);
const order = validator((v) => {
  v.ruleFor('name').trim().notEmpty();
  v.ruleFor('seen').asDate();
  v.ruleFor('tip')
    .relevantWhen((x) => x.name !== 'none')
    .asNumber(localNumber);
  v.ruleForEach('items').childRules((item) => item.ruleFor('price').asNumber(localNumber).lessThan(10));
});
const SAVED = { name: 'Ada', seen: '', tip: 1, items: [{ price: 5 }, { price: 2 }] };

function renderWatched(props, name, select) {
  const onValue = vi.fn();
  const onList = vi.fn();
  const view = renderForm({ defaultValues: SAVED, ...props }, ({ scope }) => (
    <>
      <Text scope={scope.at('name')} />
      <Text scope={scope.at('seen')} />
      <Text scope={scope.at('tip')} />
      <Rows scope={scope.at('items')} member="price" onList={onList} />
      <Watch scope={name ? scope.at(name) : scope} select={select} onValue={onValue} />
    </>
  ));
  return { ...view, onValue, value: () => onValue.mock.lastCall[0], list: () => onList.mock.lastCall[0] };
}

describe.each([
  ['a validator', order],
  ['a compiled validator', compile(order)],
])('useValue with %s', (_, rules) => {
  test('adds numbers, also those that fail a check, and follows list actions', async () => {
    const { value, list } = renderWatched({ validator: rules }, 'items', total);
    expect(value()).toBe(7);
    await type('items.1.price', '7');
    expect(value()).toBe(32);
    await act(async () => list().append({ price: '0.5' }, { shouldFocus: false }));
    expect(value()).toBe(32.5);
    await act(async () => list().remove(0));
    expect(value()).toBe(27.5);
  });

  test.each(['tip', 'seen'])('gives undefined for %s while it is blank or unreadable', async (name) => {
    const { value } = renderWatched({ validator: rules }, name);
    await clear(name);
    expect(value()).toBeUndefined();
    await type(name, 'two');
    expect(value()).toBeUndefined();
  });

  test('gives the whole form cleaned, without what is not relevant', async () => {
    const { value } = renderWatched({ validator: rules }, '');
    await clear('name');
    await type('name', ' none ');
    await type('items.0.price', 'x');
    expect(value()).toEqual({ name: 'none', items: [{}, { price: 2 }] });
  });

  test('follows a condition on another field', async () => {
    const { value, form } = renderWatched({ validator: rules }, 'tip');
    await act(async () => form().setValue('name', 'none'));
    expect(value()).toBeUndefined();
    await type('name', 't');
    expect(value()).toBe(1);
  });
});

test('useValue renders only when what it selects changes', async () => {
  const { onValue } = renderWatched({ validator: order }, '', ({ name }) => ({ name }));
  await pause();
  onValue.mockClear();
  await type('tip', '5');
  await type('name', '  ');
  expect(onValue).not.toHaveBeenCalled();
  await type('name', 'L');
  expect(onValue).toHaveBeenLastCalledWith({ name: 'Ada  L' });
});

test('useValue keeps a number through a change of locale, and follows a reset', async () => {
  const { value, setProps, form } = renderWatched({ validator: order }, 'tip');
  await type('tip', '.125');
  await setProps({ locale: de });
  expect(value()).toBe(1.125);
  await act(async () => form().reset({ ...SAVED, tip: '2,5' }));
  expect(value()).toBe(2.5);
});

test("useValue cleans by the row's present variant", async () => {
  const rules = validator((v) =>
    v.ruleFor('cover').setValidator(
      polymorphic().on('kind', {
        sum: validator((v) => v.ruleFor('value').asNumber()),
        code: validator((v) => v.ruleFor('value').trim()),
      }),
    ),
  );
  const defaultValues = { items: [], cover: { kind: 'sum', value: '07 ' } };
  const { value, form } = renderWatched({ validator: rules, defaultValues }, 'cover.value');
  expect(value()).toBe(7);
  await act(async () => form().setValue('cover.kind', 'code'));
  expect(value()).toBe('07');
});

test("useValue does not select while values load, and select cannot change the form's own", async () => {
  const reversed = (rows) => rows.reverse().length;
  const { onValue, value, form } = renderWatched(
    { validator: validator(() => {}), defaultValues: async () => SAVED },
    'items',
    reversed,
  );
  expect(onValue).toHaveBeenNthCalledWith(1, undefined);
  await pause();
  expect(value()).toBe(2);
  expect(form().getValues('items')).toEqual([{ price: 5 }, { price: 2 }]);
});

test('useValue renders on a server', () => {
  function Form() {
    const { scope } = useFluentForm({ validator: order, defaultValues: { items: [{ price: '4' }] } });
    return <Watch scope={scope.at('items')} select={total} />;
  }
  expect(renderToString(<Form />)).toBe('<b>4</b>');
});
