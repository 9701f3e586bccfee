import * as React from 'react';
import { useFieldArray } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { ControlledField, Field, rowKey } from '../harness.js';
import {
  byKind,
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
import { CLEAN, dirt, List, open, perform, tabThrough } from './page.js';

const Text = KINDS.text.Input;
const rowsOf = (...texts) => texts.map((text) => ({ text }));
const texts = () => [...document.querySelectorAll('input')].map(({ value }) => value);

/** `draw` is given a function that draws a list of rows, each with one input. `page.list()` is the last one drawn. */
async function openList(
  record,
  draw = (list) => list('rows'),
  { rules = () => {}, Row = Text, member = 'text', ...props } = {},
) {
  let latest;
  const page = await open(
    rules,
    record,
    (scope, settings) =>
      draw(
        (name, more) => (
          <List
            scope={scope.at(name)}
            Row={Row}
            member={member}
            onList={(list) => (latest = list)}
            {...more}
          />
        ),
        settings,
      ),
    props,
  );
  return { ...page, list: () => latest, change: (action) => perform(() => action(latest)) };
}

describe('rows with every kind of input', () => {
  const openRows = (...rows) =>
    openList({ rows }, undefined, {
      rules: (v) => v.ruleForEach('rows').childRules((row) => everyRule(row)),
      Row: Fields,
      member: null,
    });

  test('are as loaded once they are swapped and swapped back', async () => {
    const page = await openRows(SAVED, OTHER);
    for (const rows of [
      [OTHER, SAVED],
      [SAVED, OTHER],
    ]) {
      await page.change((list) => list.swap(0, 1));
      expect([showing('rows.0.'), showing('rows.1.')]).toEqual(rows.map((row) => viewOf(row)));
      await tabThrough();
      expect(await page.save()).toEqual({ rows });
    }
    expect(dirt()).toEqual(CLEAN);
  });

  test('take their edits along, and can be edited back to what was loaded', async () => {
    const page = await openRows(SAVED, OTHER);
    await perform(() => enter(OTHER, 'rows.0.'));
    await page.change((list) => list.move(0, 1));
    expect(await page.save()).toEqual({ rows: [OTHER, EDITED] });
    await perform(() => enter(SAVED, 'rows.1.'));
    await page.change((list) => list.move(1, 0));
    expect(dirt()).toEqual(CLEAN);
  });

  test('take along text that came with no event', async () => {
    const page = await openRows(SAVED, SAVED);
    fill(OTHER, 'rows.1.');
    await page.change((list) => list.remove(0));
    expect(showing('rows.0.')).toEqual(viewOf(FILLED));
    expect(await page.save()).toEqual({ rows: [FILLED] });
  });

  test.each([
    ['remove and append', (list) => (list.remove(0), list.append({ text: 'Cy' }))],
    ['update', (list) => list.update(0, { text: 'Cy' })],
    ['replace', (list) => list.replace([{ text: 'Cy' }])],
  ])('are blank where the row of %s lacks a member', async (_, action) => {
    const page = await openRows(SAVED);
    await page.change(action);
    expect(showing('rows.0.')).toEqual(viewOf({ text: 'Cy' }));
    await tabThrough();
    expect((await page.save()).rows.map((row) => viewOf(row))).toEqual([viewOf({ text: 'Cy' })]);
  });

  test('are copied by duplicate, and then edited apart', async () => {
    const page = await openRows(SAVED);
    await page.change((list) => list.duplicate(0));
    await perform(() => enter(OTHER, 'rows.1.'));
    expect(await page.save()).toEqual({ rows: [SAVED, EDITED] });
    expect(byKind((kind, name) => kind.read(`rows.0.${name}`))).toEqual(viewOf(SAVED));
  });
});

test('a list that is given another scope shows its rows, and makes none up', async () => {
  const record = { long: rowsOf('a', 'b', 'c'), short: rowsOf('x') };
  const page = await openList(record, (list, { name = 'long' }) => list(name));
  await page.show({ name: 'short' });
  expect(texts()).toEqual(['x']);
  expect(await page.save()).toEqual(record);
  await page.change((list) => list.append({ text: 'y' }));
  await page.show({ name: 'long' });
  expect(texts()).toEqual(['a', 'b', 'c']);
  expect(await page.save()).toEqual({ ...record, short: rowsOf('x', 'y') });
});

test('a row that a reset has added is as loaded once its edit is undone', async () => {
  const { Input, rule, enter } = KINDS.number;
  const page = await openList({ rows: [] }, undefined, {
    rules: (v) => rule(v.ruleForEach('rows')),
    Row: Input,
    member: null,
  });
  await page.run((form) => form.reset({ rows: [200] }));
  await perform(() => enter('rows.0', 201));
  await perform(() => enter('rows.0', 200));
  expect(dirt()).toEqual(CLEAN);
});

test('two lists on one scope agree', async () => {
  let first;
  const page = await openList({ rows: rowsOf('a', 'b') }, (list) => (
    <>
      {list('rows', { onList: (one) => (first = one) })}
      {list('rows')}
    </>
  ));
  await page.change((list) => list.append({ text: 'c' }));
  await perform(() => first.swap(0, 2));
  await perform(() => KINDS.text.enter('rows.1.text', 'B'));
  expect(texts()).toEqual(['c', 'B', 'a', 'c', 'B', 'a']);
  expect(first.rows).toEqual(page.list().rows);
  expect(await page.save()).toEqual({ rows: rowsOf('c', 'B', 'a') });
});

const Registered = ({ scope }) => <Field name={scope.name} />;
const Controlled = ({ scope }) => <ControlledField name={scope.name} />;

const CHANGES = {
  reset: [(form) => form.reset({ rows: rowsOf('x') }), ['x']],
  setValue: [(form) => form.setValue('rows', rowsOf('x')), ['x']],
  remove: [(_, list) => list.remove(0), ['b', 'c']],
  'remove of the last': [(_, list) => list.remove(2), ['a', 'b']],
  swap: [(_, list) => list.swap(0, 2), ['c', 'b', 'a']],
  prepend: [(_, list) => list.prepend({ text: 'x' }), ['x', 'a', 'b', 'c']],
  replace: [(_, list) => list.replace(rowsOf('x')), ['x']],
  'two actions': [(_, list) => (list.remove(0), list.append({ text: 'x' })), ['b', 'c', 'x']],
};

describe.each([
  ['useField', Text],
  ['register', Registered],
  ['useController', Controlled],
])('rows whose inputs come from %s', (_, Row) => {
  describe.each([
    ['at once', (change) => change()],
    ['in a transition', React.startTransition],
  ])('%s', (_, start) => {
    test.each(Object.entries(CHANGES))('follow %s', async (_, [change, expected]) => {
      const page = await openList({ rows: rowsOf('a', 'b', 'c') }, undefined, { Row });
      await page.run((form) => start(() => void change(form, page.list())));
      expect(texts()).toEqual(expected);
      await tabThrough();
      expect(await page.save()).toEqual({ rows: rowsOf(...expected) });
    });
  });
});

test('rows of useFieldArray follow a reset in a transition, with scopes and with register', async () => {
  function Rows({ scope }) {
    return useFieldArray({ name: 'rows' }).fields.map((row, i) => (
      <React.Fragment key={rowKey(row)}>
        <Text scope={scope.at(`rows.${i}.text`)} />
        <Field name={`rows.${i}.note`} />
      </React.Fragment>
    ));
  }
  const rows = ['a', 'b', 'c'].map((text) => ({ text, note: text }));
  const page = await open(
    () => {},
    { rows },
    (scope) => <Rows scope={scope} />,
  );
  await page.run((form) => React.startTransition(() => form.reset({ rows: [{ text: 'x', note: 'y' }] })));
  expect(texts()).toEqual(['x', 'y']);
  expect(await page.save()).toEqual({ rows: [{ text: 'x', note: 'y' }] });
});

test('scopes in the rows of useFieldArray take every kind of edit along', async () => {
  let array;
  function Rows({ scope, onArray }) {
    const own = useFieldArray({ name: 'rows' });
    onArray(own);
    return own.fields.map((row, i) => <Fields key={rowKey(row)} scope={scope.at(`rows.${i}`)} />);
  }
  const rules = (v) => v.ruleForEach('rows').childRules((row) => everyRule(row));
  const page = await open(rules, { rows: [SAVED, SAVED] }, (scope) => (
    <Rows scope={scope} onArray={(one) => (array = one)} />
  ));
  await perform(() => enter(OTHER, 'rows.0.'));
  await perform(() => array.swap(0, 1));
  expect([showing('rows.0.'), showing('rows.1.')]).toEqual([viewOf(SAVED), viewOf(EDITED)]);
  await tabThrough();
  expect(await page.save()).toEqual({ rows: [SAVED, EDITED] });
  await perform(() => (array.remove(0), array.append({ text: 'Cy' })));
  expect([showing('rows.0.'), showing('rows.1.')]).toEqual([viewOf(EDITED), viewOf({ text: 'Cy' })]);
});

test('useFieldArray and useList on one name agree, whichever acts', async () => {
  let array;
  function Count({ onArray }) {
    onArray(useFieldArray({ name: 'rows' }));
    return null;
  }
  const page = await openList({ rows: rowsOf('a', 'b') }, (list) => (
    <>
      <Count onArray={(one) => (array = one)} />
      {list('rows')}
    </>
  ));
  await perform(() => array.prepend({ text: 'x' }));
  expect(texts()).toEqual(['x', 'a', 'b']);
  await page.change((list) => list.remove(1));
  expect(array.fields.map(({ text }) => text)).toEqual(['x', 'b']);
  await perform(() => array.swap(0, 1));
  expect(texts()).toEqual(['b', 'x']);
  expect(await page.save()).toEqual({ rows: rowsOf('b', 'x') });
});

test.runIf(React.Activity).each(Object.entries(CHANGES))(
  'rows in a hidden Activity follow %s',
  async (_, [change, expected]) => {
    const page = await openList({ rows: rowsOf('a', 'b', 'c') }, (list, { mode = 'visible' }) => (
      <React.Activity mode={mode}>{list('rows')}</React.Activity>
    ));
    await page.show({ mode: 'hidden' });
    await page.run((form) => change(form, page.list()));
    expect(await page.save()).toEqual({ rows: rowsOf(...expected) });
    await page.show({ mode: 'visible' });
    expect(texts()).toEqual(expected);
    await tabThrough();
    expect(await page.save()).toEqual({ rows: rowsOf(...expected) });
  },
);

test.each([
  ['text', ['a', '', 'a'], 'b'],
  ['local number as text', [1.125, 0, 1.125], 2.5],
])('items may be %s, also equal and empty ones', async (name, rows, item) => {
  const { Input, rule, view, enter } = KINDS[name];
  const page = await openList({ rows }, undefined, {
    rules: (v) => rule(v.ruleForEach('rows')),
    Row: Input,
    member: null,
  });
  const [first] = inputsNamed('rows.0');
  await page.change((list) => list.move(0, 2));
  expect(inputsNamed('rows.2')).toEqual([first]);
  await page.change((list) => list.move(2, 0));
  expect(dirt()).toEqual(CLEAN);

  await perform(() => enter('rows.0', item, 'de'));
  expect(inputsNamed('rows.0')[0]).toBe(first);
  await page.change((list) => list.append(rows[1]));
  await page.change((list) => list.remove(2));
  const expected = [item, rows[1], rows[1]];
  expect(texts()).toEqual(expected.map((one) => view(one, 'de')));
  expect(await page.save()).toEqual({ rows: expected });
});

test('a list inside a row moves with it, and its actions find it there', async () => {
  const inner = new Map();
  const Row = ({ scope }) => <List scope={scope} Row={Text} onList={(list) => inner.set(list.name, list)} />;
  const page = await openList({ rows: [{ tags: ['a', 'b'] }, { tags: ['x'] }] }, undefined, {
    Row,
    member: 'tags',
  });
  const { append } = inner.get('rows.0.tags');
  await page.change((list) => list.swap(0, 1));
  await perform(() => append('c'));
  expect(texts()).toEqual(['x', 'a', 'b', 'c']);
  expect(await page.save()).toEqual({ rows: [{ tags: ['x'] }, { tags: ['a', 'b', 'c'] }] });
});

test('a null list stays null until a row is added', async () => {
  const page = await openList({ rows: null });
  expect(await page.save()).toEqual({ rows: null });
  await page.change((list) => list.remove(0));
  expect(await page.save()).toEqual({ rows: null });
  expect(dirt()).toEqual(CLEAN);
  await page.change((list) => list.append({ text: 'a' }));
  expect(await page.save()).toEqual({ rows: rowsOf('a') });
});

test('an action on a row past the end does nothing', async () => {
  const page = await openList({ rows: rowsOf('a', 'b') });
  await page.change((list) => {
    list.remove(5);
    list.swap(0, 5);
    list.move(5, 0);
    list.update(5, { text: 'x' });
    list.duplicate(5);
  });
  expect(await page.save()).toEqual({ rows: rowsOf('a', 'b') });
  expect(dirt()).toEqual(CLEAN);
});
