import { validator } from '@polyvalid/core';
import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { errorAt, useFluentFormContext } from '../src/index.js';
import { click, Field, renderForm, Rows, shown, shownNames, state, submit, type } from './harness.js';

function setup(body) {
  const defaultValues = {
    id: 7,
    title: 'T',
    steps: [
      { firstName: 'Ann', age: '1' },
      { firstName: 'Bob', age: '2' },
    ],
  };
  const view = renderForm(
    { validator: validator((v) => v.ruleFor('title').notEmpty()), defaultValues },
    <>
      <Field name="title" />
      <Rows name="steps">
        {(row) => ['firstName', 'age'].map((name) => <Field key={name} name={`${row}.${name}`} />)}
      </Rows>
    </>,
  );
  view.onValid.mockImplementationOnce(() => view.form().setServerErrors(body));
  return view;
}

const problem = {
  title: 'Bad',
  status: 400,
  errors: {
    'Steps[0].FirstName': ['Banned.'],
    '$.steps[1].age': ['No number.', 'Really.'],
    '': ['Whole.'],
    Unknown: ['Stray.'],
    'steps[999999999].x': ['Far.'],
  },
};

test('known keys land on their fields and the rest at form level, none lost', async () => {
  const { form } = setup(problem);
  await submit();
  expect(shown()).toEqual({
    'steps.0.firstName': 'Banned.',
    'steps.1.age': 'No number. Really.',
    '': 'Whole. Stray. Far.',
  });
  expect(form().formState.errors.steps).toHaveLength(2);
  expect(form().formState.errors.steps[0].firstName.type).toBe('server');
  expect(form().formState.isSubmitSuccessful).toBe(false);
});

test("a field's error stays until that field changes, and then a retry goes through", async () => {
  const { onValid } = setup(problem);
  await submit();
  await type('title', 'x');
  expect(shownNames()).toEqual(['steps.0.firstName', 'steps.1.age', '']);
  await submit();
  expect(onValid).toHaveBeenCalledOnce();
  expect(shownNames()).toEqual(['steps.0.firstName', 'steps.1.age']);
  await type('steps.0.firstName', 'e');
  await type('steps.1.age', '0');
  expect(state()).toMatchObject({ count: 0, isValid: true });
  await submit();
  expect(onValid).toHaveBeenCalledTimes(2);
});

test.each([
  ['', ''],
  ['Nothing', ''],
  ['Id', 'id'],
  ['Steps', 'steps'],
  ['Steps[1]', 'steps.1'],
  ['__proto__.x', ''],
])('an error at "%s", where no input is, shows but never blocks a retry', async (key, path) => {
  const { onValid, form } = setup({ errors: { [key]: ['No.'] } });
  await submit();
  expect(errorAt(form().formState.errors, path).message).toBe('No.');
  expect(state().isValid).toBe(true);
  await submit();
  expect(onValid).toHaveBeenCalledTimes(2);
  expect(state().count).toBe(0);
});

test('errors move with their rows, and go with them', async () => {
  setup({ 'steps[1].age': 'No.' });
  await submit();
  await click('raise steps.1');
  expect(shown()).toEqual({ 'steps.0.age': 'No.' });
  await click('remove steps.0');
  expect(state()).toMatchObject({ count: 0, isValid: true });
});

test.each([
  ['a dictionary', { Title: ['No.'] }, { title: 'No.' }],
  [
    'a dictionary with fields named like a problem',
    { title: 'No.', errors: ['Many.'] },
    { title: 'No.', '': 'Many.' },
  ],
  ['snake case', { 'steps.0.first_name': ['No.'] }, { 'steps.0.firstName': 'No.' }],
  ['a quoted JSON path', { "$.steps[0]['firstName']": ['No.'] }, { 'steps.0.firstName': 'No.' }],
  [
    "FluentValidation's failures",
    [{ PropertyName: 'Steps[1].Age', ErrorMessage: 'No.' }],
    { 'steps.1.age': 'No.' },
  ],
  [
    'a whole result',
    { isValid: false, errors: [{ propertyName: 'title', errorMessage: 'No.' }] },
    { title: 'No.' },
  ],
  ['Standard Schema issues', [{ path: ['steps', 0, 'age'], message: 'No.' }], { 'steps.0.age': 'No.' }],
  ['a problem with no errors', { title: 'Conflict', status: 409, detail: 'Sold out.' }, { '': 'Sold out.' }],
  [
    'markup and placeholders, as text',
    { title: ['<b>{PropertyName}</b>'] },
    { title: '<b>{PropertyName}</b>' },
  ],
])('it reads %s', async (_, body, expected) => {
  setup(body);
  await submit();
  expect(shown()).toEqual(expected);
});

test.each([[null], ['<html>'], [[{}]], [{ code: 5 }]])(
  'it refuses %j, and keeps what it had',
  async (body) => {
    const { form } = setup({ title: 'No.' });
    await submit();
    expect(() => form().setServerErrors(body)).toThrow(/setServerErrors/);
    expect(shown()).toEqual({ title: 'No.' });
  },
);

test('a later call replaces the earlier errors, and a reset drops them', async () => {
  const { form } = setup({ title: 'No.' });
  await submit();
  await act(async () => form().setServerErrors({ 'steps[0].age': 'Later.' }));
  expect(shown()).toEqual({ 'steps.0.age': 'Later.' });
  await act(async () => form().reset());
  await type('title', 'x');
  expect(shown()).toEqual({});
});

test('errors are about the values that were sent, not those typed or moved meanwhile', async () => {
  const { form, onValid } = setup();
  let respond;
  onValid
    .mockReset()
    .mockImplementationOnce(async () =>
      form().setServerErrors(await new Promise((done) => (respond = done))),
    );
  await submit();
  await type('title', 'x');
  await click('remove steps.0');
  await act(async () => respond({ title: 'Old.', 'steps[0].age': 'Gone.', 'steps[1].firstName': 'Moved.' }));
  expect(shown()).toEqual({ 'steps.0.firstName': 'Moved.' });
});

test.each([
  ['hidden', { type: 'hidden' }],
  ['read-only', { readOnly: true }],
  ['disabled', { disabled: true }],
])('an error on a %s input does not block a retry', async (_, attributes) => {
  const { form, onValid } = renderForm(
    { validator: validator(() => {}), defaultValues: { id: '7' } },
    ({ register }) => <input {...register('id')} {...attributes} />,
  );
  onValid.mockImplementationOnce(() => form().setServerErrors({ id: 'No.' }));
  await submit();
  expect(state()).toMatchObject({ count: 1, isValid: true });
  await submit();
  expect(onValid).toHaveBeenCalledTimes(2);
});

test('an error stays when update() changes another field of its row', async () => {
  const { form } = renderForm(
    { validator: validator(() => {}), defaultValues: { rows: [{ name: 'a', count: 1 }] } },
    <Rows name="rows">
      {(row, index, list) => (
        <>
          <Field name={`${row}.name`} />
          <button type="button" onClick={() => list.update(index, { name: 'a', count: 2 })}>
            more
          </button>
        </>
      )}
    </Rows>,
  );
  await act(async () => form().setServerErrors({ 'rows[0].name': 'No.' }));
  await click('more');
  expect(shown()).toEqual({ 'rows.0.name': 'No.' });
});

test('a component deep under FormProvider can set them', async () => {
  function Refuse() {
    const { setServerErrors } = useFluentFormContext();
    return (
      <button type="button" onClick={() => setServerErrors({ Title: ['No.'] })}>
        refuse
      </button>
    );
  }
  renderForm(
    { validator: validator(() => {}), defaultValues: { title: 'T' } },
    <>
      <Field name="title" />
      <Refuse />
    </>,
  );
  await click('refuse');
  expect(shown()).toEqual({ title: 'No.' });
});
