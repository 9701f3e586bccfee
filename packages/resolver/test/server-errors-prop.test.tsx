import { validator } from '@polyvalid/core';
import { act, render } from '@testing-library/react';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { errorAt, useField, useFluentForm } from '../src/index.js';
import { click, Field, input, pause, renderForm, shown, state, submit, type } from './harness.js';

const rules = validator((v) => v.ruleFor('email').notEmpty());
const defaultValues = { email: 'ann', note: '' };
const refusal = () => ({ Email: ['Taken.'] });

function setup(props) {
  const fields = ['email', 'note'].map((name) => <Field key={name} name={name} />);
  return renderForm({ validator: rules, defaultValues, ...props }, fields);
}

function Text({ scope }) {
  const field = useField(scope);
  return (
    <>
      <input aria-label={field.name} {...field.input} />
      {field.error && <p data-error={field.name}>{field.error}</p>}
    </>
  );
}

/** `serverErrors` is a function, so that a test can make the object anew in each render. */
function Page({ serverErrors, onRender, ...props }) {
  const [clicks, setClicks] = useState(0);
  const form = useFluentForm({ validator: rules, defaultValues, ...props, serverErrors: serverErrors() });
  const whole = errorAt(form.formState.errors, '');
  onRender?.(errorAt(form.formState.errors, 'email')?.message);
  return (
    <>
      <Text scope={form.scope.at('email')} />
      {whole && <p data-error="">{whole.message}</p>}
      <button onClick={() => setClicks(clicks + 1)}>render</button>
    </>
  );
}

/** Puts a server's HTML on the page. */
function serve(page) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(page);
  onTestFinished(() => container.remove());
  return container;
}

describe.each([true, false])('with StrictMode %s', (reactStrictMode) => {
  test('the first errors are in every render, from the first on', async () => {
    const [body, onRender] = [refusal(), vi.fn()];
    render(<Page serverErrors={() => body} onRender={onRender} />, { reactStrictMode });
    await pause();
    expect(new Set(onRender.mock.calls.flat())).toEqual(new Set(['Taken.']));
    await type('email', 'e');
    expect(shown()).toEqual({});
  });

  test('an inline object shows once, and does not come back after an edit', async () => {
    render(<Page serverErrors={refusal} />, { reactStrictMode });
    await click('render');
    expect(shown()).toEqual({ email: 'Taken.' });
    await type('email', 'e');
    await click('render');
    await click('render');
    expect(shown()).toEqual({});
  });

  test('a second equal refusal shows again, and the same object does not', async () => {
    const page = (body) => <Page serverErrors={() => body} />;
    const first = refusal();
    const { rerender } = render(page(first), { reactStrictMode });
    await type('email', 'e');
    await act(async () => rerender(page(first)));
    expect(shown()).toEqual({});
    await act(async () => rerender(page(refusal())));
    expect(shown()).toEqual({ email: 'Taken.' });
    await type('email', 'e');
    await act(async () => rerender(page(refusal())));
    expect(shown()).toEqual({ email: 'Taken.' });
  });

  test('a server render has the errors and the text, and hydration keeps both', async () => {
    const body = { ...refusal(), '': ['Closed.'] };
    const page = <Page serverErrors={() => body} />;
    const container = serve(page);
    const expected = { email: 'Taken.', '': 'Closed.' };
    expect(shown()).toEqual(expected);
    expect([input('email').value, input('email').getAttribute('aria-invalid')]).toEqual(['ann', 'true']);
    const logged = vi.spyOn(console, 'error');
    onTestFinished(() => logged.mockRestore());
    render(page, { container, hydrate: true, reactStrictMode });
    await pause();
    expect(shown()).toEqual(expected);
    expect(logged).not.toHaveBeenCalled();
    await type('email', 'e');
    expect(shown()).toEqual({ '': 'Closed.' });
  });
});

test('the first errors block a submit until their field changes', async () => {
  const { onValid } = setup({ serverErrors: refusal() });
  await type('note', 'a');
  await submit();
  expect(state().isValid).toBe(false);
  expect(onValid).not.toHaveBeenCalled();
  await type('email', 'e');
  await submit();
  expect(onValid).toHaveBeenCalledOnce();
});

test.each([[undefined], [null]])('each value replaces the last, and %s ends them', async (none) => {
  const { setProps } = setup({ serverErrors: none });
  await setProps({ serverErrors: refusal() });
  expect(shown()).toEqual({ email: 'Taken.' });
  await setProps({ serverErrors: { Note: ['Rude.'], '': ['Closed.'] } });
  expect(shown()).toEqual({ note: 'Rude.', '': 'Closed.' });
  await setProps({ serverErrors: none });
  expect(state()).toMatchObject({ count: 0, isValid: true });
  await setProps({ serverErrors: refusal() });
  expect(shown()).toEqual({ email: 'Taken.' });
});

test.each(['clearErrors', 'reset'])('%s ends them, though the prop stays', async (method) => {
  const { form, setProps, onValid } = setup({ serverErrors: refusal() });
  await pause();
  await act(async () => form()[method]());
  await setProps({});
  await submit();
  expect(shown()).toEqual({});
  expect(onValid).toHaveBeenCalledOnce();
});

test('errors that come with new values stay', async () => {
  const { setProps } = setup({ values: defaultValues });
  await pause();
  await setProps({ values: { email: 'bob', note: '' }, serverErrors: refusal() });
  await pause();
  expect([input('email').value, shown()]).toEqual(['bob', { email: 'Taken.' }]);
});

test('the mapKey prop rewrites the first errors, later ones and those of setServerErrors', async () => {
  const mapKey = (key) => key.replace(/^Request\./, '');
  const { form, setProps } = setup({ mapKey, serverErrors: { 'Request.Email': ['A'] } });
  await pause();
  expect(shown()).toEqual({ email: 'A' });
  await setProps({ serverErrors: { 'Request.Note': ['B'] } });
  expect(shown()).toEqual({ note: 'B' });
  await act(async () => form().setServerErrors({ 'Request.Email': ['C'] }));
  expect(shown()).toEqual({ email: 'C' });
  await act(async () => form().setServerErrors({ 'Request.Email': ['D'] }, { mapKey: () => 'note' }));
  expect(shown()).toEqual({ note: 'D' });
});

test.each([
  ['no default', { defaultValues: undefined }],
  ['shouldUnregister', { shouldUnregister: true }],
  ['values', { defaultValues: undefined, values: defaultValues }],
])('the first errors land on their input in a form with %s', async (_, props) => {
  setup({ ...props, serverErrors: refusal() });
  await pause();
  expect(shown()).toEqual({ email: 'Taken.' });
});

test('an error about text that was changed during the request does not land on the new text', async () => {
  const { setProps } = setup();
  await submit();
  await type('email', 'e');
  await setProps({ serverErrors: refusal() });
  expect(shown()).toEqual({});
});

describe('a server render keeps what was entered in', () => {
  function served(value, draw) {
    function Form() {
      const form = useFluentForm({ validator: rules, defaultValues: { field: value } });
      return <form>{draw(useField(form.scope.at('field')))}</form>;
    }
    return new FormData(serve(<Form />).firstChild).getAll('field');
  }
  const options = ['a', 'b'].map((value) => <option key={value}>{value}</option>);

  test.each([
    ['a text area', 'b', (field) => <textarea {...field.input} />],
    ['a select', 'b', (field) => <select {...field.input}>{options}</select>],
  ])('%s', (_, value, draw) => {
    expect(served(value, draw)).toEqual(['b']);
  });

  test.each([
    ['a checkbox', true, (field) => <input type="checkbox" {...field.input} />],
    ['a radio button', 'b', (field) => <input type="radio" {...field.choice('b')} />],
    ['a group of checkboxes', ['b'], (field) => <input type="checkbox" {...field.choice('b')} />],
    [
      'a multiple select',
      ['b'],
      (field) => (
        <select multiple {...field.input}>
          {options}
        </select>
      ),
    ],
  ])('%s', (_, value, draw) => {
    expect(served(value, draw)).toEqual([value === true ? 'on' : 'b']);
  });
});
