import { cleanup } from '@testing-library/react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { useWizard } from '../../src/index.js';
import { click } from '../harness.js';
import {
  byKind,
  EDITED,
  enter,
  everyRule,
  Fields,
  KINDS,
  kindsWhere,
  NULLS,
  OTHER,
  SAVED,
  showing,
  viewOf,
} from './kinds.js';
import { CLEAN, dirt, LOADS, open, openAll, openField, perform, tabThrough } from './page.js';

afterEach(() => void vi.unstubAllEnvs());

describe.each(Object.keys(LOADS))('loaded by %s', (load) => {
  test('every kind of input shows its value, and sends it unchanged', async () => {
    const page = await openAll(SAVED, { load });
    expect(showing()).toEqual(viewOf(SAVED));
    await tabThrough();
    expect(await page.save()).toStrictEqual(SAVED);
    expect(dirt()).toEqual(CLEAN);
  });

  test('a member that the record lacks is blank, and not dirty', async () => {
    const page = await openAll({ other: 1 }, { load });
    await tabThrough();
    await page.show({ isHidden: true });
    await page.show({ isHidden: false });
    expect(showing()).toEqual(viewOf({}));
    expect(dirt()).toEqual(CLEAN);
  });

  test('a frozen record can be edited', async () => {
    const kinds = kindsWhere((_, name) => name.startsWith('text'));
    const inner = Object.freeze({ text: 'Ann' });
    const fields = (scope) => <Fields scope={scope.at('inner')} kinds={kinds} />;
    const page = await open(() => {}, Object.freeze({ inner }), fields, { load });
    await perform(() => enter({ text: 'Bob' }, 'inner.'));
    expect((await page.save()).inner.text).toBe('Bob');
  });
});

test.each([
  ['local number as text', 1.125, '1,125'],
  ['local number as text', 19.99, '19,99'],
  ['local number as text', 1e-7, '0,0000001'],
  ['local number as text', 1e21, '1000000000000000000000'],
  ['number under a local reader', 1.125, '1.125'],
  ['local date as text', new Date(2026, 2, 31), '31.03.2026'],
  ['local day as text', '2026-03-31', '31.03.2026'],
  ['radio of yes or no', true, 'true'],
  ['radio of numbers', 0, '0'],
])('%s shows %s as %s', async (name, value, text) => {
  await openField(KINDS[name], { field: value });
  expect(KINDS[name].read('field')).toBe(text);
});

test.each([
  ['Pacific/Auckland', '2026-04-01', '2026-04-01T09:30'],
  ['America/Los_Angeles', '2026-03-31', '2026-03-31T13:30'],
])('in %s, a Date shows in local time, and keeps the time that does not show', async (zone, day, moment) => {
  vi.stubEnv('TZ', zone);
  const field = new Date('2026-03-31T20:30Z');
  for (const [kind, text] of [
    [KINDS.date, day],
    [KINDS['date and time'], moment],
  ]) {
    const page = await openField(kind, { field });
    expect(kind.read('field')).toBe(text);
    await tabThrough();
    expect(await page.save()).toEqual({ field });
    cleanup();
  }
});

test('null stays null through focus, blur, unmount and mount', async () => {
  const page = await openAll(NULLS);
  await tabThrough();
  await page.show({ isHidden: true });
  await page.show({ isHidden: false });
  await tabThrough();
  expect(showing()).toEqual(viewOf(NULLS));
  expect(page.form().getValues()).toStrictEqual(NULLS);
  expect(dirt()).toEqual(CLEAN);
  const sent = await page.save();
  for (const name of ['text', 'number', 'local number as text', 'date', 'day', 'select of numbers', 'radio'])
    expect(sent).toHaveProperty([name], null);
});

test.each(Object.keys(LOADS))(
  'a parent that the record from %s lacks is not dirty while it is blank',
  async (load) => {
    await open(
      () => {},
      { id: 1 },
      (scope, { isHidden }) => !isHidden && <KINDS.text.Input scope={scope.at('a.b.text')} />,
      { load },
    );
    await perform(() => KINDS.text.enter('a.b.text', 'Ann'));
    expect(dirt()).toEqual({ isDirty: true, names: ['a.b.text'] });
    await perform(() => KINDS.text.enter('a.b.text', ''));
    expect(dirt()).toEqual(CLEAN);
  },
);

test('a null parent stays null', async () => {
  const rules = (v) => v.ruleFor('outer').childRules((outer) => everyRule(outer));
  const page = await open(rules, { outer: null }, (scope) => <Fields scope={scope.at('outer')} />);
  await tabThrough();
  expect(await page.save()).toStrictEqual({ outer: null });
  expect(dirt()).toEqual(CLEAN);
});

test('an input that mounts on a missing member makes it, blank', async () => {
  const page = await openAll({});
  expect(page.form().getValues()).toMatchObject({
    text: '',
    number: '',
    select: '',
    'multiple select': [],
    radio: null,
    checkbox: false,
    'checkbox list': [],
  });
});

test('a field is dirty after an edit, and not once it shows what was loaded', async () => {
  const page = await openAll(SAVED);
  await perform(() => enter(OTHER));
  const dirty = new Set(dirt().names.map((name) => name.split('.')[0]));
  expect(dirty).toEqual(new Set(Object.keys(kindsWhere((kind) => kind.enter))));
  expect(await page.save()).toEqual(EDITED);
  await perform(() => enter(SAVED));
  expect(dirt()).toEqual(CLEAN);
  expect(await page.save()).toStrictEqual(SAVED);
});

test('after an edit the form holds the entered text', async () => {
  const page = await openAll(SAVED);
  await perform(() => enter(OTHER));
  expect(page.form().getValues()).toMatchObject({
    number: '2.375',
    'local number as text': '2,375',
    date: '2026-04-01',
    'local date as text': '01.04.2026',
    'radio of yes or no': 'false',
  });
});

test.each([
  ['the record', SAVED],
  ['nothing', undefined],
])('after an edit, a reset with %s shows and sends the saved values', async (_, record) => {
  const page = await openAll(SAVED);
  await perform(() => enter(OTHER));
  await page.run((form) => form.reset(record));
  expect(showing()).toEqual(viewOf(SAVED));
  await tabThrough();
  expect(await page.save()).toStrictEqual(SAVED);
  expect(dirt()).toEqual(CLEAN);
});

test('a reset to what was sent shows the same, and is not dirty', async () => {
  const page = await openAll(SAVED);
  await perform(() => enter(OTHER));
  const sent = await page.save();
  await page.run((form) => form.reset(sent));
  await tabThrough();
  expect(showing()).toEqual(viewOf(EDITED));
  expect(await page.save()).toEqual(EDITED);
  expect(dirt()).toEqual(CLEAN);
});

test.each([
  ['null', null],
  ['missing', undefined],
])('a member that was %s is as loaded once it is filled in and emptied', async (_, blank) => {
  const kinds = kindsWhere((kind) => kind.canClear && kind.fill);
  const record = blank === null ? byKind(() => null, kinds) : { other: 1 };
  const page = await openAll(record, { kinds, load: 'reset' });
  await perform(() => enter(byKind(({ samples }) => samples[0], kinds)));
  await perform(() => enter(byKind(() => null, kinds)));
  expect(dirt()).toEqual(CLEAN);
  const values = page.form().getValues();
  expect(viewOf(values, 'de', kinds)).toEqual(viewOf({}, 'de', kinds));
  expect(byKind((_, name) => values[name] === null, kinds)).toEqual(byKind(() => blank === null, kinds));
});

test('a walk through a wizard and back changes nothing', async () => {
  const names = Object.keys(KINDS);
  const steps = [0, 1, 2].map((step) => {
    const kinds = kindsWhere((_, name) => names.indexOf(name) % 3 === step);
    return { id: `step${step}`, kinds, fields: Object.keys(kinds) };
  });
  function Wizard({ form }) {
    const wizard = useWizard(form, { steps });
    return (
      <>
        <Fields scope={form.scope} kinds={steps[wizard.index].kinds} />
        <button type="button" onClick={wizard.next}>
          next
        </button>
        <button type="button" onClick={wizard.back}>
          back
        </button>
      </>
    );
  }
  const page = await open(
    (v) => everyRule(v),
    SAVED,
    (_scope, _settings, form) => <Wizard form={form} />,
  );
  for (const [button, step] of [
    ['next', 1],
    ['next', 2],
    ['back', 1],
    ['back', 0],
  ]) {
    await tabThrough();
    await click(button);
    const { kinds } = steps[step];
    expect(showing('', kinds)).toEqual(viewOf(SAVED, 'de', kinds));
  }
  expect(await page.save()).toStrictEqual(SAVED);
  expect(dirt()).toEqual(CLEAN);
});
