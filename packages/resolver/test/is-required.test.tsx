import { polymorphic, validator } from '@polyvalid/core';
import { act, cleanup, fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { memo } from 'react';
import { expect, test, vi } from 'vitest';
import { useField } from '../src/index.js';
import { click, Field, input, renderForm, Rows, type } from './harness.js';

const rules = validator((v) => {
  v.ruleFor('a').trim();
  v.ruleFor('b')
    .notEmpty()
    .when((x) => x.a);
  v.ruleFor('c')
    .notEmpty()
    .when((x) => x.rows.length > 2 || x.rows.some((row) => row.name === 'x'));
  v.ruleFor('d')
    .notEmpty()
    .when((x, ctx) => x.extra?.on || ctx.context.isStrict());
  v.ruleSet('paid', () => v.ruleFor('a').notEmpty());
  v.ruleForEach('rows').setValidator(
    polymorphic()
      .on('kind', { x: validator((row) => row.ruleFor('name').notEmpty()) })
      .otherwise('ignore'),
  );
});
const ruleSets = ({ b }) => (b ? 'default,paid' : 'default');
const NAMES = ['a', 'b', 'c', 'd', 'rows.0.name', 'rows.1.name'];

test('a kept result of isRequired is always what the validator says now', async () => {
  const text = fc.constantFrom('', ' ', 'x');
  const step = fc.oneof(
    fc.tuple(
      fc.constant('type'),
      fc.constantFrom('a', 'b', 'rows.0.kind', 'rows.1.kind', 'rows.1.name'),
      text,
    ),
    fc.tuple(fc.constant('setValue'), fc.constantFrom('a', 'extra.on', 'rows.0.kind'), text),
    fc.tuple(fc.constant('click'), fc.constantFrom('add rows', 'raise rows.1')),
    fc.tuple(fc.constant('context'), fc.boolean()),
    fc.tuple(fc.constant('reset')),
  );
  const run = async (steps) => {
    cleanup();
    let context = { isStrict: () => false };
    const defaultValues = {
      a: '',
      b: '',
      rows: [
        { kind: 'x', name: '' },
        { kind: '', name: '' },
      ],
    };
    const { form, setProps } = renderForm({ validator: rules, ruleSets, context, defaultValues }, [
      <Field key="a" name="a" />,
      <Field key="b" name="b" />,
      <Rows key="rows" name="rows">
        {(row) => ['kind', 'name'].map((name) => <Field key={name} name={`${row}.${name}`} />)}
      </Rows>,
    ]);
    await act(async () => {});
    const take = {
      type: (name, value) => act(async () => fireEvent.change(input(name), { target: { value } })),
      setValue: (name, value) => act(async () => form().setValue(name, value)),
      click,
      context: (isStrict) => setProps({ context: (context = { isStrict: () => isStrict }) }),
      reset: () => act(async () => form().reset()),
    };
    for (const [kind, ...args] of steps) {
      await take[kind](...args);
      const values = form().getValues();
      expect(NAMES.map(form().isRequired)).toEqual(
        NAMES.map((name) => rules.isRequired(values, name, { context, ruleSets: ruleSets(values) })),
      );
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 8, size: 'max' }), run), {
    seed: 20_261_220,
    numRuns: 25,
  });
});

test('a marker follows a keystroke that leaves the result as it was', async () => {
  const Marker = memo(({ scope }) => <i>{`${useField(scope).isRequired}`}</i>);
  const some = validator((v) =>
    v
      .ruleFor('b')
      .notEmpty()
      .when((x) => x.a.length > 2),
  );
  renderForm({ validator: some, defaultValues: { a: '', b: 'filled' } }, ({ scope }) => [
    <Field key="a" name="a" />,
    <Marker key="b" scope={scope.at('b')} />,
  ]);
  const markers = [];
  for (const keys of ['xy', 'z', '{Backspace}']) {
    await type('a', keys);
    markers.push(document.querySelector('i').textContent);
  }
  expect(markers).toEqual(['false', 'true', 'false']);
});

test('a keystroke asks again only about the fields whose conditions read it', async () => {
  const asked = vi.fn((x) => x.a);
  const some = validator((v) => v.ruleFor('b').notEmpty().when(asked));
  const isRequired = vi.spyOn(some, 'isRequired');
  renderForm({ validator: some, defaultValues: { a: '', c: '' } }, (form) => [
    <Field key="a" name="a" />,
    <Field key="c" name="c" />,
    `${form.isRequired('b')}`,
  ]);
  await type('c', 'x');
  isRequired.mockClear();
  await type('c', 'yz');
  expect(isRequired).not.toHaveBeenCalled();
  await type('a', 'x');
  expect(isRequired).toHaveBeenCalledOnce();
});
