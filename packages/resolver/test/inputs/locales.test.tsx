import { validator } from '@polyvalid/core';
import { localDate, localNumber } from '@polyvalid/core/local';
import { de } from '@polyvalid/core/locales/de';
import { en } from '@polyvalid/core/locales/en';
import { fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import {
  EDITED,
  enter,
  everyRule,
  Fields,
  fill,
  FILLED,
  inputsNamed,
  KINDS,
  OTHER,
  SAVED,
  showing,
  viewOf,
} from './kinds.js';
import { byTag, CLEAN, dirt, open, openAll, openField, perform, tabThrough, Union } from './page.js';

const NUMBER = KINDS['local number as text'];

test('a change of locale rewrites the text of loaded values, which stay as they are', async () => {
  const page = await openAll(SAVED);
  await page.setProps({ locale: en });
  expect(showing()).toEqual(viewOf(SAVED, 'en'));
  await tabThrough();
  expect(await page.save()).toStrictEqual(SAVED);
  expect(dirt()).toEqual(CLEAN);
});

test.each([
  { from: de, to: en, isHidden: false },
  { from: en, to: de, isHidden: false },
  { from: de, to: en, isHidden: true },
  { from: en, to: de, isHidden: true },
])(
  'what was entered keeps its meaning from $from.tag to $to.tag (step closed: $isHidden)',
  async ({ from, to, isHidden }) => {
    const page = await openAll(SAVED, { locale: from });
    await perform(() => enter(OTHER, '', from.tag));
    await page.show({ isHidden });
    await page.setProps({ locale: to });
    expect(await page.save()).toEqual(EDITED);
    await page.show({ isHidden: false });
    expect(showing()).toEqual(viewOf(EDITED, to.tag));
    await perform(() => enter(SAVED, '', to.tag));
    expect(dirt()).toEqual(CLEAN);
  },
);

test('text that came with no event keeps its meaning too', async () => {
  const page = await openAll(SAVED);
  fill(OTHER);
  await page.setProps({ locale: en });
  expect(showing()).toEqual(viewOf(FILLED, 'en'));
  expect(await page.save()).toEqual(FILLED);
});

test('a locale that a field of the form chooses rewrites the others', async () => {
  const page = await open(
    (v) => everyRule(v),
    { ...SAVED, language: 'de' },
    (scope) => (
      <>
        <KINDS.text.Input scope={scope.at('language')} />
        <Fields scope={scope} />
      </>
    ),
    { locale: ({ language }) => (language === 'de' ? de : en) },
  );
  await perform(() => enter(OTHER));
  await perform(() => KINDS.text.enter('language', 'en'));
  expect(showing()).toEqual(viewOf(EDITED, 'en'));
  expect(await page.save()).toEqual({ ...EDITED, language: 'en' });
  await page.run((form) => form.reset());
  expect(showing()).toEqual(viewOf(SAVED, 'de'));
});

test('defaults that are text keep their meaning, and are not dirty', async () => {
  const page = await openField(NUMBER, { field: '1,125' });
  await page.setProps({ locale: en });
  expect(NUMBER.read('field')).toBe('1.125');
  expect(dirt()).toEqual(CLEAN);
  await page.run((form) => form.reset());
  expect(await page.save()).toEqual({ field: 1.125 });
});

test('text that cannot be read stays as it was typed', async () => {
  const page = await openField(NUMBER, { field: 1 });
  await perform(() => fireEvent.change(inputsNamed('field')[0], { target: { value: '1,2,3' } }));
  await page.setProps({ locale: en });
  expect(NUMBER.read('field')).toBe('1,2,3');
  expect(await page.save()).toEqual({ refused: { field: expect.stringContaining('number') } });
});

test('what keepDirtyValues keeps has its meaning when new values come with a new locale', async () => {
  const page = await openField(
    NUMBER,
    { field: 1, id: 1 },
    { load: 'values', resetOptions: { keepDirtyValues: true } },
  );
  await perform(() => NUMBER.enter('field', 2.375, 'de'));
  await page.setProps({ locale: en, values: { field: 1, id: 2 } });
  expect(await page.save()).toEqual({ field: 2.375, id: 2 });
  expect(NUMBER.read('field')).toBe('2.375');
});

test('new values that come with a new locale are read in that', async () => {
  const page = await openField(NUMBER, { field: '1,5' }, { load: 'values' });
  await page.setProps({ locale: en, values: { field: '2.375' } });
  expect(await page.save()).toEqual({ field: 2.375 });
});

test('what was typed for another variant keeps its meaning', async () => {
  const rules = (v) =>
    v
      .ruleFor('pay')
      .setValidator(byTag({ card: (card) => NUMBER.rule(card.ruleFor('sum')), cash: () => {} }));
  const page = await open(rules, { pay: { kind: 'card', sum: 1 } }, (scope) => (
    <Union scope={scope.at('pay')} starts={{ card: { sum: '' }, cash: {} }}>
      {(tag) => tag === 'card' && <NUMBER.Input scope={scope.at('pay.sum')} />}
    </Union>
  ));
  await perform(() => NUMBER.enter('pay.sum', 2.375, 'de'));
  await perform(() => KINDS.select.enter('pay.kind', 'cash'));
  await page.setProps({ locale: en });
  await perform(() => KINDS.select.enter('pay.kind', 'card'));
  expect(NUMBER.read('pay.sum')).toBe('2.375');
  expect(await page.save()).toEqual({ pay: { kind: 'card', sum: 2.375 } });
});

test('a field that is not relevant keeps the meaning of its text for when it is', async () => {
  const rules = (v) =>
    v
      .ruleFor('outer')
      .relevantWhen((x) => x.isOn)
      .childRules((outer) => everyRule(outer));
  const page = await open(rules, { isOn: true, outer: SAVED }, (scope) => (
    <Fields scope={scope.at('outer')} />
  ));
  await perform(() => enter(OTHER, 'outer.'));
  await page.run((form) => form.setValue('isOn', false));
  await page.setProps({ locale: en });
  expect(await page.save()).toStrictEqual({ isOn: false });
  await page.run((form) => form.setValue('isOn', true));
  expect(showing('outer.')).toEqual(viewOf(EDITED, 'en'));
  expect(await page.save()).toEqual({ isOn: true, outer: EDITED });
});

test('a validator with other readers shows the loaded values as it reads them', async () => {
  const rulesIn = (tag) =>
    validator((v) => {
      v.ruleFor('sum').asNumber(localNumber(tag));
      v.ruleFor('day').asDay(localDate(tag));
    });
  const page = await open(rulesIn('de'), { sum: 1.125, day: '2026-03-04' }, (scope) =>
    ['sum', 'day'].map((name) => <KINDS.text.Input key={name} scope={scope.at(name)} />),
  );
  await page.setProps({ validator: rulesIn('en-US') });
  expect(['sum', 'day'].map(KINDS.text.read)).toEqual(['1.125', '03/04/2026']);
});

test('a reader with no write() is shown plain text, and the value is sent unchanged', async () => {
  const reader = { read: (text) => localNumber.read(text, 'de'), example: () => '1,5' };
  const page = await openField({ ...NUMBER, rule: (chain) => chain.asNumber(reader) }, { field: 1.125 });
  expect(NUMBER.read('field')).toBe('1.125');
  await tabThrough();
  expect(await page.save()).toEqual({ field: 1.125 });
});
