import { localDate } from '@polyvalid/core/local';
import { fireEvent } from '@testing-library/react';
import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { useField } from '../../src/index.js';
import { ControlledField, Field, input } from '../harness.js';
import { EDITED, enter, inputsNamed, KINDS, OTHER, SAVED, showing, viewOf } from './kinds.js';
import { CLEAN, dirt, LOADS, open, openAll, perform, tabThrough } from './page.js';

afterEach(() => void vi.unstubAllEnvs());

function Input({ scope, type, options }) {
  return <input type={type} {...useField(scope, options).input} />;
}

const openInput = (field, type, options, rule = () => {}) =>
  open(
    (v) => rule(v.ruleFor('field')),
    { field },
    (scope) => <Input scope={scope.at('field')} type={type} options={options} />,
  );
const text = () => inputsNamed('field')[0].value;
const change = (value, element = inputsNamed('field')[0]) =>
  perform(() => fireEvent.change(element, { target: { value } }));

test.each([
  ['valueAsNumber', true, 'number', 1.125, '1.125', '2.5', 2.5],
  ['valueAsDate', true, 'date', new Date('2026-03-31'), '2026-03-31', '2026-04-01', new Date('2026-04-01')],
  ['valueAsDate', true, 'month', new Date('2026-03-01'), '2026-03', '2026-04', new Date('2026-04-01')],
  ['setValueAs', (typed) => typed.toUpperCase(), 'text', 'ab', 'ab', 'cd', 'CD'],
])(
  '%s (%s) on a %s input converts only what is entered',
  async (option, given, type, field, shown, typed, sent) => {
    vi.stubEnv('TZ', 'America/Los_Angeles');
    const page = await openInput(field, type, { [option]: given });
    await tabThrough();
    expect([text(), await page.save()]).toEqual([shown, { field }]);
    await change(typed);
    await page.show({});
    expect([text(), await page.save()]).toEqual([typed, { field: sent }]);
    await change(shown);
    expect(dirt()).toEqual(CLEAN);
  },
);

test.each([
  ['a bigint', 2n ** 64n, 'text', '18446744073709551616'],
  ['a Decimal', new Decimal('0.12345678901234567890123'), 'number', '0.12345678901234567890123'],
  ['a dayjs date', dayjs('2026-03-31T09:30'), 'date', '2026-03-31'],
  ['a Luxon date', DateTime.fromISO('2026-03-31T09:30'), 'datetime-local', '2026-03-31T09:30'],
  ['a date from JSON', new Date(2026, 2, 31, 9, 30).toJSON(), 'datetime-local', '2026-03-31T09:30'],
])('%s shows with every digit, and is sent as it is', async (_, field, type, shown) => {
  const page = await openInput(field, type);
  await tabThrough();
  expect(text()).toBe(shown);
  expect(`${(await page.save()).field}`).toBe(`${field}`);
  expect(dirt()).toEqual(CLEAN);
});

test('a date from JSON shows as the locale writes it, and keeps its time', async () => {
  const date = new Date(2026, 2, 31, 9, 30);
  const page = await openInput(date.toJSON(), 'text', {}, (chain) => chain.asDate(localDate));
  await tabThrough();
  expect([text(), await page.save()]).toEqual(['31.03.2026', { field: date }]);
});

test('what a script puts into a hidden input is sent', async () => {
  const page = await openInput('', 'hidden');
  inputsNamed('field')[0].value = 'token';
  expect(await page.save()).toEqual({ field: 'token' });
});

test('a ref that is new on each render, or is a wrapper, keeps its input and what is in it', async () => {
  function Wrapped({ scope }) {
    const { ref, ...props } = useField(scope).input;
    return (
      <div ref={(element) => ref(element)}>
        <input {...props} />
      </div>
    );
  }
  const page = await open(
    () => {},
    { field: 'Ann' },
    (scope) => <Wrapped scope={scope.at('field')} />,
  );
  inputsNamed('field')[0].value = 'Bob';
  await page.show({});
  expect(await page.save()).toEqual({ field: 'Bob' });
  await page.run((form) => form.setValue('field', 'Cy'));
  expect(text()).toBe('Cy');
});

test('onChange and onBlur hear the user, after the form has, and never the app', async () => {
  const heard = [];
  const hear = (event) => heard.push([event.type, page.form().getValues('field')]);
  const page = await openInput('Ann', 'text', { onChange: hear, onBlur: hear });
  await page.run((form) => form.setValue('field', 'Bob'));
  await change('Cy');
  await tabThrough();
  expect(heard).toEqual([
    ['change', 'Cy'],
    ['blur', 'Cy'],
  ]);
});

test('a form that is disabled for a while keeps every kind of edit', async () => {
  const page = await openAll(SAVED);
  await perform(() => enter(OTHER));
  await page.setProps({ disabled: true });
  expect(document.querySelectorAll(':is(input, select, textarea):enabled')).toHaveLength(0);
  await page.setProps({ disabled: false });
  expect(showing()).toEqual(viewOf(EDITED));
  expect(await page.save()).toEqual(EDITED);
});

describe.each(Object.keys(LOADS))('with shouldUnregister and a record from %s', (load) => {
  test('every kind of input sends its value unchanged, and takes it away when it leaves', async () => {
    const page = await openAll(SAVED, { load, shouldUnregister: true });
    expect(showing()).toEqual(viewOf(SAVED));
    await tabThrough();
    expect(await page.save()).toEqual(SAVED);
    expect(dirt()).toEqual(CLEAN);
    await page.show({ isHidden: true });
    expect(page.form().getValues()).toEqual({});
  });
});

test('register and useController share a form with scopes, also on one field', async () => {
  const record = { a: 'Ann', b: 'Bob' };
  const page = await open(
    () => {},
    record,
    (scope) => (
      <>
        {['a', 'b'].map((name) => (
          <KINDS.text.Input key={name} scope={scope.at(name)} />
        ))}
        <Field name="a" />
        <ControlledField name="b" />
      </>
    ),
  );
  await change('Cy', input('a'));
  await change('Di', input('b'));
  expect(['a', 'b'].map(KINDS.text.read)).toEqual(['Cy', 'Di']);
  await perform(() => KINDS.text.enter('b', 'Ed'));
  expect(input('b').value).toBe('Ed');
  await tabThrough();
  expect(await page.save()).toEqual({ a: 'Cy', b: 'Ed' });
  await page.run((form) => form.reset());
  expect([...document.querySelectorAll('input')].map(({ value }) => value)).toEqual([
    'Ann',
    'Bob',
    'Ann',
    'Bob',
  ]);
});
