import { fireEvent } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import {
  EDITED,
  enter,
  everyRule,
  Fields,
  inputsNamed,
  KINDS,
  OTHER,
  SAVED,
  showing,
  viewOf,
} from './kinds.js';
import { byTag, CLEAN, dirt, List, LOADS, open, perform, tabThrough, Union } from './page.js';

const Text = KINDS.text.Input;
const STARTS = { card: { holder: '', number: '' }, bank: { holder: '', iban: '' } };
const payRules = (chain) =>
  chain.setValidator(
    byTag({
      card: (card) => card.ruleFor('number').notEmpty(),
      bank: (bank) => bank.ruleFor('iban').notEmpty(),
    }),
  );

function Pay({ scope, hasRadios }) {
  return (
    <Union scope={scope} starts={STARTS} hasRadios={hasRadios}>
      {(tag) => Object.keys(STARTS[tag]).map((name, i) => <Text key={i} scope={scope.at(name)} />)}
    </Union>
  );
}

const CARD = { kind: 'card', holder: 'Ann', number: '4111' };
const BANK = { kind: 'bank', holder: 'Bob', iban: 'DE89' };

describe.each([
  ['a select', false, KINDS.select],
  ['radio buttons', true, KINDS.radio],
])('with %s', (_, hasRadios, chooser) => {
  const choose = (tag, name = 'pay.kind') => perform(() => chooser.enter(name, tag));
  const openPay = (record, props) =>
    open(
      (v) => payRules(v.ruleFor('pay')),
      record,
      (scope) => <Pay scope={scope.at('pay')} hasRadios={hasRadios} />,
      props,
    );

  test('a switch and a switch back change no kind of input, and keep the edits', async () => {
    const record = { pay: { kind: 'all', ...SAVED } };
    const page = await open(
      (v) => v.ruleFor('pay').setValidator(byTag({ all: (all) => everyRule(all), one: () => {} })),
      record,
      (scope) => (
        <Union scope={scope.at('pay')} starts={{ all: {}, one: { note: '' } }} hasRadios={hasRadios}>
          {(tag) =>
            tag === 'all' ? <Fields scope={scope.at('pay')} /> : <Text scope={scope.at('pay.note')} />
          }
        </Union>
      ),
    );
    await choose('one');
    expect(await page.save()).toStrictEqual({ pay: { kind: 'one', note: '' } });
    await choose('all');
    expect(showing('pay.')).toEqual(viewOf(SAVED));
    expect(await page.save()).toStrictEqual(record);
    expect(dirt()).toEqual(CLEAN);
    await perform(() => enter(OTHER, 'pay.'));
    await choose('one');
    await choose('all');
    expect(await page.save()).toEqual({ pay: { kind: 'all', ...EDITED } });
  });

  test.each(Object.keys(LOADS))(
    'a record from %s that lacks a shared member is not dirty after a switch and back',
    async (load) => {
      const page = await openPay({ pay: { kind: 'card', number: '4111', id: 7 } }, { load });
      await choose('bank');
      await choose('card');
      // The first `values` are loaded by a reset once the inputs have mounted, and a reset makes no blanks.
      const blanks = load === 'values' ? {} : { holder: '' };
      expect(await page.save()).toEqual({ pay: { kind: 'card', number: '4111', id: 7, ...blanks } });
      expect(dirt()).toEqual(CLEAN);
    },
  );

  test.each([
    ['the form', { disabled: true }, true],
    ['nothing', {}, false],
  ])('the tag follows when %s is disabled', async (_, props, isDisabled) => {
    const page = await openPay({ pay: CARD }, props);
    const states = () =>
      new Set([...document.querySelectorAll('input, select')].map(({ disabled }) => disabled));
    expect(states()).toEqual(new Set([isDisabled]));
    await page.setProps({ disabled: !isDisabled });
    expect(states()).toEqual(new Set([!isDisabled]));
    await page.setProps({ disabled: false });
    expect(await page.save()).toEqual({ pay: CARD });
  });

  test.each([[{ id: 1 }], [{ id: 1, pay: null }]])(
    'a reset to %j removes a variant that was chosen',
    async (record) => {
      const page = await openPay({});
      await choose('card');
      await page.run((form) => form.reset(record));
      await tabThrough();
      expect(chooser.read('pay.kind')).toBe('');
      expect(await page.save()).toStrictEqual(record);
      expect(dirt()).toEqual(CLEAN);
    },
  );

  test('a tag that came with no event is taken by a submit', async () => {
    const page = await openPay({ pay: CARD });
    chooser.fill('pay.kind', 'bank');
    expect(await page.save()).toEqual({ refused: { 'pay.iban': expect.any(String) } });
    expect(page.form().getValues()).toEqual({ pay: { kind: 'bank', holder: 'Ann', iban: '' } });
  });

  test('rows keep their tags when they are swapped', async () => {
    let list;
    const Row = ({ scope }) => <Pay scope={scope} hasRadios={hasRadios} />;
    const page = await open(
      (v) => payRules(v.ruleForEach('rows')),
      { rows: [CARD, BANK] },
      (scope) => <List scope={scope.at('rows')} Row={Row} onList={(one) => (list = one)} />,
    );
    await choose('bank', 'rows.0.kind');
    await perform(() => list.swap(0, 1));
    await choose('card', 'rows.1.kind');
    await perform(() => list.swap(0, 1));
    expect(['rows.0.kind', 'rows.1.kind'].map(chooser.read)).toEqual(['card', 'bank']);
    await tabThrough();
    expect(await page.save()).toEqual({ rows: [CARD, BANK] });
    expect(dirt()).toEqual(CLEAN);
  });
});

describe('an optional union with a shared member', () => {
  const choose = (value) =>
    perform(() => fireEvent.change(inputsNamed('pay.kind')[0], { target: { value } }));
  const openPay = (record) =>
    open(
      (v) => payRules(v.ruleFor('pay')),
      record,
      (scope) => <Pay scope={scope.at('pay')} />,
    );

  test.each([[{ id: 1 }], [{ id: 1, pay: null }]])(
    'is as in %j once a variant is chosen, and then none',
    async (record) => {
      const page = await openPay(record);
      await choose('card');
      await perform(() => KINDS.text.enter('pay.holder', 'Ann'));
      await choose('');
      expect(await page.save()).toStrictEqual(record);
      expect(dirt()).toEqual(CLEAN);
      await choose('bank');
      expect(KINDS.text.read('pay.holder')).toBe('Ann');
    },
  );

  test('can be removed from a record, and brought back', async () => {
    const page = await openPay({ pay: CARD });
    await choose('');
    expect(await page.save()).toEqual({});
    expect(dirt().isDirty).toBe(true);
    await choose('card');
    expect(await page.save()).toEqual({ pay: CARD });
    expect(dirt()).toEqual(CLEAN);
  });
});
