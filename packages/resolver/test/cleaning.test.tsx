import { shaped, validator } from '@polyvalid/core';
import { localNumber } from '@polyvalid/core/local';
import { de } from '@polyvalid/core/locales/de';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  clear,
  click,
  ControlledField,
  Field,
  formHooks,
  input,
  pause,
  renderForm,
  Rows,
} from './harness.js';
import { shown, shownNames, submit, type } from './harness.js';
import { outcome } from './outcome.js';

function orderForm(hook, props) {
  const isFree = vi.fn(async (email) => email !== 'taken@example.com');
  const isStocked = vi.fn(async (sku) => sku !== 'GONE');
  const line = validator((v) => {
    v.ruleFor('sku')
      .trim()
      .clean((sku) => sku.toUpperCase())
      .mustAsync((sku) => isStocked(sku));
    v.ruleFor('count').asNumber().notEmpty().integer();
  });
  const order = validator((v) => {
    v.ruleFor('email')
      .trim()
      .clean((email) => email.toLowerCase())
      .mustAsync((email) => isFree(email));
    v.ruleForEach('lines').setValidator(line);
  });
  const defaultValues = {
    email: ' Ann@Example.com ',
    note: ' a ',
    lines: [
      { sku: ' a1', count: '1' },
      { sku: 'b2 ', count: ' 2 ' },
    ],
  };
  const fields = (
    <>
      <ControlledField name="email" />
      <Field name="note" />
      <Rows name="lines">
        {(row) => ['sku', 'count'].map((name) => <Field key={name} name={`${row}.${name}`} />)}
      </Rows>
    </>
  );
  const view = renderForm({ validator: order, defaultValues, ...props }, fields, hook);
  return { ...view, isFree, isStocked, defaultValues };
}

const onScreen = () => [...document.querySelectorAll('input')].map(({ value }) => value);

describe.each(Object.entries(formHooks))('with %s', (_, hook) => {
  test('the handler gets cleaned values, and the inputs and the form keep what was typed', async () => {
    const view = orderForm(hook, { mode: 'all' });
    const before = onScreen();
    const lines = [
      { sku: 'A1', count: 1 },
      { sku: 'B2', count: 2 },
    ];
    expect(await outcome(view)).toEqual({ sent: { email: 'ann@example.com', note: ' a ', lines } });
    expect(onScreen()).toEqual(before);
    expect(view.form().getValues()).toEqual(view.defaultValues);

    await type('email', 'X ');
    await type('lines.0.sku', ' b ');
    expect((await outcome(view)).sent.lines[0].sku).toBe('A1 B');
    expect([input('email').value, input('lines.0.sku').value]).toEqual([' Ann@Example.com X ', ' a1 b ']);
  });

  test('async checks get cleaned values, and are not asked again while those stay the same', async () => {
    const { isFree, isStocked, onValid } = orderForm(hook);
    await submit();
    await type('note', 'b');
    await type('email', '  ');
    await type('lines.0.count', '0');
    await submit();
    expect(onValid).toHaveBeenCalledTimes(2);
    expect(isFree.mock.calls).toEqual([['ann@example.com']]);
    expect(isStocked.mock.calls).toEqual([['A1'], ['B2']]);
    await type('lines.1.sku', 'x');
    await pause();
    expect(isStocked.mock.calls).toEqual([['A1'], ['B2'], ['B2 X']]);
  });

  test('a remembered refusal moves with its row', async () => {
    const defaultValues = {
      email: '',
      note: '',
      lines: [' a1', ' gone '].map((sku) => ({ sku, count: '1' })),
    };
    const view = orderForm(hook, { defaultValues });
    expect(await outcome(view)).toEqual({ refused: { 'lines.1.sku': 'Sku is not valid.' } });
    await click('raise lines.1');
    expect(await outcome(view)).toEqual({ refused: { 'lines.0.sku': 'Sku is not valid.' } });
    expect(view.isStocked).toHaveBeenCalledTimes(2);
    expect(document.activeElement).toBe(input('lines.0.sku'));
  });

  test('text that cannot be read fails at its input, which gets the focus and keeps the text', async () => {
    const view = orderForm(hook);
    await type('lines.1.count', 'x');
    expect(await outcome(view)).toEqual({
      refused: { 'lines.1.count': 'Count must be a number like 1234.5.' },
    });
    expect(document.activeElement).toBe(input('lines.1.count'));
    expect(input('lines.1.count').value).toBe(' 2 x');
  });

  test("a local number is read in the form's locale", async () => {
    const rules = validator((v) => v.ruleFor('price').asNumber(localNumber));
    const view = renderForm({ validator: rules, locale: de }, <Field name="price" />, hook);
    await type('price', '1.5');
    expect(await outcome(view)).toEqual({ refused: { price: expect.stringMatching(/\d,\d/) } });
    await type('price', '00,25');
    expect(await outcome(view)).toEqual({ sent: { price: 1500.25 } });
    expect(input('price').value).toBe('1.500,25');
  });

  describe.each([
    ['sync', (text) => text.split(',')],
    ['async', async (text) => text.split(',')],
  ])('shaped, with a %s schema whose output differs from its input', (_, split) => {
    function setup() {
      const shape = z.object({
        age: z.coerce.number({ error: 'No number.' }),
        tags: z.string().transform(split),
      });
      const rules = shaped(shape, (v) => {
        v.ruleFor((x) => x.age).greaterThanOrEqualTo(18);
        v.ruleForEach((x) => x.tags)
          .trim()
          .notEmpty();
      });
      const fields = ['age', 'tags', 'extra'].map((name) => <Field key={name} name={name} />);
      return renderForm(
        { validator: rules, defaultValues: { age: '21', tags: 'a, b', extra: 'x' } },
        fields,
        hook,
      );
    }

    test("the handler gets the schema's output, cleaned, and the inputs stay", async () => {
      expect(await outcome(setup())).toStrictEqual({ sent: { age: 21, tags: ['a', 'b'] } });
      expect(onScreen()).toEqual(['21', 'a, b', 'x']);
    });

    test("the schema's issues and the rules' failures land on the input", async () => {
      const view = setup();
      await type('age', 'x');
      expect(await outcome(view)).toEqual({ refused: { age: 'No number.' } });
      await clear('age');
      await type('age', '17');
      expect(await outcome(view)).toEqual({ refused: { age: 'Age must be at least 18.' } });
      expect(document.activeElement).toBe(input('age'));
    });

    test('a failure inside what the schema made of one input lands on that input', async () => {
      const view = setup();
      await type('tags', ', ');
      expect(await outcome(view)).toEqual({ refused: { tags: 'Tags is required.' } });
      expect(document.activeElement).toBe(input('tags'));
    });
  });
});

test("a server's errors on cleaned fields stay, move with their row and go at an edit", async () => {
  const { form, onValid } = orderForm(formHooks.useFluentForm);
  onValid.mockImplementationOnce(() =>
    form().setServerErrors({ Email: ['Banned.'], 'Lines[1].Count': ['Too many.'] }),
  );
  await submit();
  await type('note', 'b');
  expect(shown()).toEqual({ email: 'Banned.', 'lines.1.count': 'Too many.' });
  await click('raise lines.1');
  await submit();
  expect(onValid).toHaveBeenCalledOnce();
  expect(shownNames()).toEqual(['email', 'lines.0.count']);
  expect(document.activeElement).toBe(input('email'));
  await type('email', 'x');
  await submit();
  expect(shownNames()).toEqual(['lines.0.count']);
  expect(document.activeElement).toBe(input('lines.0.count'));
});
