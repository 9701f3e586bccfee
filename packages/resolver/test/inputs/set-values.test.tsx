import { fireEvent } from '@testing-library/react';
import { startTransition } from 'react';
import { describe, expect, test } from 'vitest';
import { useControlledField, useField } from '../../src/index.js';
import { pause } from '../harness.js';
import {
  byKind,
  enter,
  everyRule,
  Fields,
  fill,
  FILLED,
  inputsNamed,
  KINDS,
  kindsWhere,
  OTHER,
  SAVED,
  showing,
  viewOf,
} from './kinds.js';
import { CLEAN, dirt, open, openAll, perform, tabThrough } from './page.js';

describe('what sets a value, or anything above it, reaches the input', () => {
  let parent;
  function Parent({ scope, onField }) {
    onField(useControlledField(scope));
    return <Fields scope={scope} />;
  }
  const openBill = (props) =>
    open(
      (v) => v.ruleFor('bill').childRules((bill) => everyRule(bill)),
      { bill: SAVED },
      (scope) => <Parent scope={scope.at('bill')} onField={(field) => (parent = field)} />,
      props,
    );
  const ways = {
    'setValue on each field': (page, bill) =>
      page.run((form) => byKind((_, name) => form.setValue(`bill.${name}`, bill[name]))),
    // react-hook-form 7.55 would go on to edit the object that it is given.
    'setValue on the parent': (page, bill) => page.run((form) => form.setValue('bill', { ...bill })),
    'resetField on the parent': (page, bill) =>
      page.run((form) => form.resetField('bill', { defaultValue: { ...bill } })),
    reset: (page, bill) => page.run((form) => form.reset({ bill })),
    'reset in a transition': (page, bill) => page.run((form) => startTransition(() => form.reset({ bill }))),
    'reset that keeps the defaults': (page, bill) =>
      page.run((form) => form.reset({ bill }, { keepDefaultValues: true })),
    values: (page, bill) => page.setProps({ values: { bill } }),
    "a widget's onChange on the parent": (page, bill) => page.run(() => parent.onChange(bill)),
  };

  test.each(Object.entries(ways))('%s, and a member that the value lacks is blank', async (_, set) => {
    const page = await openBill();
    await set(page, OTHER);
    expect(showing('bill.')).toEqual(viewOf(OTHER));
    await tabThrough();
    expect(await page.save()).toEqual({ bill: OTHER });

    await perform(() => enter(SAVED, 'bill.'));
    await set(page, { text: 'Cy' });
    expect(showing('bill.')).toEqual(viewOf({ text: 'Cy' }));
    await tabThrough();
    expect(viewOf((await page.save()).bill)).toEqual(viewOf({ text: 'Cy' }));
  });

  test.each(Object.entries(ways))(
    '%s replaces text that came with no event, even with the same value',
    async (_, set) => {
      const page = await openBill();
      fill(OTHER, 'bill.');
      await set(page, SAVED);
      expect(showing('bill.')).toEqual(viewOf(SAVED));
      expect(await page.save()).toEqual({ bill: SAVED });
    },
  );

  test('an input that mounts after its parent was replaced takes no old default', async () => {
    const page = await open(
      () => {},
      { bill: SAVED },
      (scope, { isOpen }) => isOpen && <Fields scope={scope.at('bill')} />,
    );
    await page.run((form) => form.setValue('bill', { text: 'Cy' }));
    await page.show({ isOpen: true });
    expect(showing('bill.')).toEqual(viewOf({ text: 'Cy' }));
    expect((await page.save()).bill).toMatchObject({ text: 'Cy', number: '', radio: null });
  });

  test('resetField brings back the saved value', async () => {
    const page = await openAll(SAVED);
    await perform(() => enter(OTHER));
    await page.run((form) => byKind((_, name) => form.resetField(name)));
    expect(showing()).toEqual(viewOf(SAVED));
    expect(await page.save()).toEqual(SAVED);
    expect(dirt()).toEqual(CLEAN);
  });

  test('new values leave what was edited under keepDirtyValues', async () => {
    // The beta of react-hook-form 8 does not keep an edit that left `undefined`.
    const kinds = kindsWhere(({ enter, isList, samples }) => enter && !isList && samples[1] !== undefined);
    const page = await openAll(
      { ...SAVED, id: 1 },
      { load: 'values', resetOptions: { keepDirtyValues: true } },
    );
    const edits = byKind(({ samples }) => samples[1], kinds);
    await perform(() => enter(edits));
    await page.setProps({ values: { ...SAVED, id: 2 } });
    expect(showing()).toEqual(viewOf({ ...SAVED, ...edits }));
    expect(await page.save()).toEqual({ ...SAVED, ...edits, id: 2 });
  });

  test("a form's native reset leaves the values on show", async () => {
    const page = await openAll(SAVED);
    document.querySelector('form').reset();
    await pause();
    const kinds = kindsWhere(({ fill }) => fill);
    expect(showing('', kinds)).toEqual(viewOf(SAVED, 'de', kinds));
    expect(await page.save()).toEqual(SAVED);
  });
});

describe('text that came with no event', () => {
  test.each([
    ['a submit', () => {}],
    ['a blur', tabThrough],
    ['a render', (page) => page.setProps({})],
    ['an unmount', (page) => page.show({ isHidden: true })],
  ])('is sent after %s', async (_, act) => {
    const page = await openAll(SAVED);
    fill(OTHER);
    await act(page);
    expect(await page.save()).toEqual(FILLED);
    expect(dirt().isDirty).toBe(true);
  });

  test('satisfies a required field, in a submit and in trigger', async () => {
    const page = await open(
      (v) => ['a', 'b'].forEach((name) => v.ruleFor(name).notEmpty()),
      {},
      (scope) => ['a', 'b'].map((name) => <KINDS.text.Input key={name} scope={scope.at(name)} />),
    );
    KINDS.text.fill('a', 'Ann');
    let passes;
    await page.run(async (form) => (passes = await form.trigger('a')));
    expect(passes).toBe(true);
    KINDS.text.fill('b', 'Bob');
    expect(await page.save()).toEqual({ a: 'Ann', b: 'Bob' });
  });
});

describe('an input that React reuses', () => {
  const rules = (v) =>
    ['a', 'b', 'c'].forEach((name) => v.ruleFor(name).childRules((inner) => everyRule(inner)));

  test("shows its new scope's value, and leaves the old one's alone", async () => {
    const record = { a: SAVED, b: OTHER, c: {} };
    const page = await open(rules, record, (scope, { name = 'a' }) => <Fields scope={scope.at(name)} />);
    for (const name of ['b', 'c', 'a']) {
      await page.show({ name });
      expect(showing(`${name}.`)).toEqual(viewOf(record[name]));
      await tabThrough();
    }
    const { c, ...others } = await page.save();
    expect(others).toEqual({ a: SAVED, b: OTHER });
    expect(viewOf(c)).toEqual(viewOf({}));
    expect(dirt()).toEqual(CLEAN);
  });

  test('hands text that came with no event to the scope that it was put in for', async () => {
    const page = await open(rules, { a: SAVED, b: SAVED }, (scope, { name = 'a' }) => (
      <Fields scope={scope.at(name)} />
    ));
    fill(OTHER, 'a.');
    await page.show({ name: 'b' });
    expect(showing('b.')).toEqual(viewOf(SAVED));
    expect(await page.save()).toEqual({ a: FILLED, b: SAVED });
  });

  function Typed({ scope, type }) {
    return <input type={type} {...useField(scope).input} />;
  }
  const TYPES = ['text', 'number', 'date', 'checkbox', 'hidden', 'range', 'file'];

  test.each(TYPES)('as type %s after any other type, it takes nothing from that', async (type) => {
    const record = Object.fromEntries(TYPES.map((name) => [name, SAVED[name]]));
    const page = await open(
      (v) => TYPES.forEach((name) => KINDS[name].rule(v.ruleFor(name))),
      record,
      (scope, { name = type }) => <Typed scope={scope.at(name)} type={name} />,
    );
    for (const before of TYPES) {
      await page.show({ name: before });
      await page.show({ name: type });
      expect(KINDS[type].read(type)).toBe(KINDS[type].view(SAVED[type]));
      await tabThrough();
      expect(await page.save()).toEqual(record);
    }
  });

  test('as a checkbox, it is a yes or no whatever text it had', async () => {
    const page = await open(
      () => {},
      { text: 'Ann', checkbox: false },
      (scope, { name = 'text' }) => <Typed scope={scope.at(name)} type={name} />,
    );
    await page.show({ name: 'checkbox' });
    await perform(() => fireEvent.click(inputsNamed('checkbox')[0]));
    expect(await page.save()).toEqual({ text: 'Ann', checkbox: true });
  });

  function Either({ scope, shows }) {
    const props = {
      a: useField(scope.at('a')).input,
      b: useField(scope.at('b')).input,
      search: { name: 'search' },
    };
    return <input {...props[shows]} />;
  }

  test.each(['b', 'search'])(
    'for %s, while the first hook stays, is no longer that hook’s',
    async (shows) => {
      const page = await open(
        () => {},
        { a: 'Ann', b: 'Bob' },
        (scope, settings) => <Either scope={scope} shows={settings.shows ?? 'a'} />,
      );
      await page.show({ shows });
      await perform(() => KINDS.text.enter(shows, 'Cy'));
      expect(await page.save()).toEqual({ a: 'Ann', b: shows === 'b' ? 'Cy' : 'Bob' });
      await page.run((form) => form.setValue('a', 'Di'));
      expect(KINDS.text.read(shows)).toBe('Cy');
      await page.show({ shows: 'a' });
      expect(KINDS.text.read('a')).toBe('Di');
    },
  );
});

test('two inputs on one field show each other’s edits', async () => {
  const page = await open(
    (v) => KINDS['local number as text'].rule(v.ruleFor('field')),
    { field: 1.125 },
    (scope) =>
      ['local number as text', 'number'].map((name) => {
        const { Input } = KINDS[name];
        return <Input key={name} scope={scope.at('field')} />;
      }),
  );
  const [text, number] = inputsNamed('field');
  await perform(() => fireEvent.change(text, { target: { value: '2,375' } }));
  expect(number.value).toBe('2.375');
  await perform(() => fireEvent.change(number, { target: { value: '3.125' } }));
  expect(text.value).toBe('3,125');
  await tabThrough();
  expect(await page.save()).toEqual({ field: 3.125 });
});
