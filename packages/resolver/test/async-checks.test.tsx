import { validator } from '@polyvalid/core';
import { act, fireEvent, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  clear,
  click,
  Field,
  formHooks,
  input,
  manualService,
  pause,
  renderForm,
  Rows,
  shown,
  shownNames,
  state,
  submit,
  type,
} from './harness.js';

function signup(options) {
  const { requests, ask } = manualService();
  const rules = validator((v) => {
    v.ruleFor((x) => x.username)
      .minimumLength(2)
      .mustAsync((name, _, { signal }) => ask(name, signal), options)
      .withMessage('Taken');
    v.ruleFor((x) => x.bio)
      .maximumLength(30)
      .withMessage('Long');
  });
  return {
    requests,
    ask,
    props: { validator: rules, mode: 'onChange', defaultValues: { username: '', bio: '' } },
  };
}

const fields = (
  <>
    <Field name="username" />
    <Field name="bio" />
  </>
);
const asked = (requests) => requests.map((request) => request.value);
const change = (name, value) => act(async () => void fireEvent.change(input(name), { target: { value } }));

describe.each(Object.entries(formHooks))('%s', (_, hook) => {
  test('typing in another field sends no request, and the error stays', async () => {
    const { requests, props } = signup();
    renderForm(props, fields, hook);
    await type('username', 'al');
    await requests[0].answer(false);
    await type('bio', 'twenty characters ok');
    expect(asked(requests)).toEqual(['al']);
    expect(shown()).toEqual({ username: 'Taken' });
    expect(state()).toMatchObject({ isValid: false, isValidating: false });
  });

  test.each(['onChange', 'onSubmit', 'all'])(
    'a burst and a submit make one request, which the submit waits for (%s)',
    async (mode) => {
      const { requests, props } = signup();
      const { onValid } = renderForm({ ...props, mode, debounceMs: 300 }, fields, hook);
      await act(async () => {
        for (const value of ['a', 'al', 'ali', 'alic', 'alice'])
          fireEvent.change(input('username'), { target: { value } });
      });
      await submit();
      await waitFor(() => expect(requests).not.toEqual([]), { timeout: 3000 });
      expect(onValid).not.toHaveBeenCalled();
      expect(state().isValid).toBe(false);
      await requests[0].answer(true);
      expect(asked(requests)).toEqual(['alice']);
      expect(onValid).toHaveBeenCalledExactlyOnceWith({ username: 'alice', bio: '' });
      expect(state()).toMatchObject({ isValid: true, isValidating: false });
    },
  );

  test('a superseded request is aborted, and leaves nothing behind', async () => {
    const { requests, props } = signup();
    renderForm(props, fields, hook);
    await type('username', 'al');
    await change('username', 'alice');
    expect(state().isValidating).toBe(true);
    await requests[1].answer(true);
    expect(requests.map(({ value, signal }) => [value, signal.aborted])).toEqual([
      ['al', true],
      ['alice', false],
    ]);
    expect(state()).toMatchObject({ count: 0, isValid: true, isValidating: false });
  });

  test('a late answer from a check that ignores its signal changes nothing', async () => {
    const { requests, ask } = manualService();
    const rules = validator((v) =>
      v
        .ruleFor('username')
        .minimumLength(2)
        .mustAsync((name) => ask(name, new AbortController().signal)),
    );
    renderForm({ ...signup().props, validator: rules }, fields, hook);
    await change('username', 'al');
    await change('username', 'alice');
    await requests[1].answer(true);
    await requests[0].answer(false);
    expect(state()).toMatchObject({ count: 0, isValid: true, isValidating: false });
  });

  test('no request starts while an earlier check on the field fails, and one under way is aborted', async () => {
    const { requests, props } = signup();
    renderForm(props, fields, hook);
    await type('username', 'al{Backspace}');
    expect(asked(requests)).toEqual(['al']);
    expect(requests[0].signal.aborted).toBe(true);
    expect(state()).toMatchObject({ count: 1, isValidating: false });
  });

  test('a second async check waits for the first, and does not start if that fails', async () => {
    const { requests, ask } = manualService();
    const step = (label) => (name, _, ctx) => ask(`${label} ${name}`, ctx.signal);
    const rules = validator((v) =>
      v.ruleFor('username').notEmpty().mustAsync(step('first')).mustAsync(step('second')),
    );
    renderForm({ ...signup().props, validator: rules }, fields, hook);
    await type('username', 'a');
    await requests[0].answer(false);
    await type('username', 'b');
    await requests[1].answer(true);
    expect(asked(requests)).toEqual(['first a', 'first ab', 'second ab']);
  });

  test.each([
    ['bio', 'x'.repeat(31)],
    ['username', 'x'],
  ])('a %s made invalid during a submit does not reach the handler', async (name, value) => {
    const { requests, props } = signup();
    const { onValid } = renderForm({ ...props, mode: 'onSubmit' }, fields, hook);
    await change('username', 'alice');
    await submit();
    await change(name, value);
    await requests[0].answer(true);
    expect(onValid).not.toHaveBeenCalled();
    expect(shownNames()).toEqual([name]);
  });

  test('a username changed during a submit is checked before it is submitted', async () => {
    const { requests, props } = signup();
    const { onValid } = renderForm(props, fields, hook);
    await change('username', 'alice');
    await submit();
    await change('username', 'bob');
    await requests[0].answer(true);
    expect(onValid).not.toHaveBeenCalled();
    await requests[1].answer(true);
    expect(onValid).toHaveBeenCalledExactlyOnceWith({ username: 'bob', bio: '' });
  });

  test("a slow check holds back neither another field's error nor its clearing", async () => {
    const { requests, props } = signup();
    renderForm(props, fields, hook);
    await change('username', 'alice');
    await change('bio', 'x'.repeat(31));
    expect(shown()).toEqual({ bio: 'Long' });
    await change('bio', 'short');
    expect(state()).toMatchObject({ count: 0, isValid: false });
    await requests[0].answer(true);
    expect(asked(requests)).toEqual(['alice']);
    expect(state()).toMatchObject({ count: 0, isValid: true, isValidating: false });
  });

  test('a check that passes late does not make a form valid that has since gone bad', async () => {
    const { requests, props } = signup();
    renderForm(props, fields, hook);
    await change('username', 'alice');
    await change('bio', 'x'.repeat(31));
    await requests[0].answer(true);
    expect(state().isValid).toBe(false);
  });

  class Place {
    city = 'Paris';
    country = 'F';
    note = '';
  }

  test.each([
    ['the parent', (v, ask) => v.ruleFor('city').mustAsync((city, { country }) => ask(city + country))],
    [
      'the root',
      (v, ask) => v.ruleFor('city').mustAsync((city, _, ctx) => ask(city + ctx.root.place.country)),
    ],
    ['the whole object', (v, ask) => v.ruleFor((x) => x).mustAsync((x) => ask(x.city + x.country))],
    [
      'after an await',
      (v, ask) =>
        v.ruleFor('city').mustAsync((city, x) => Promise.resolve().then(() => ask(city + x.country))),
    ],
    [
      'a condition',
      (v, ask) =>
        v
          .ruleFor('note')
          .notNull()
          .whenAsync((x) => ask(x.city + x.country)),
    ],
    [
      'customAsync',
      (v, ask) => v.ruleFor('city').customAsync((city, ctx) => ask(city + ctx.root.place.country)),
    ],
    [
      'a factory that makes a new validator',
      (v, ask) =>
        v.include(({ country }) =>
          validator((w) => w.ruleFor('city').mustAsync((city) => ask(city + country))),
        ),
    ],
  ])('a check that reads a sibling through %s runs again for it, and for nothing else', async (_, define) => {
    for (const place of [Object.assign({}, new Place()), new Place()]) {
      const ask = vi.fn(async () => true);
      const rules = validator((v) => v.ruleFor('place').childRules((w) => define(w, ask)));
      const { unmount } = renderForm(
        { validator: rules, mode: 'onChange', defaultValues: { place } },
        ['country', 'note'].map((name) => <Field key={name} name={`place.${name}`} />),
        hook,
      );
      await pause();
      await type('place.note', 'abc');
      await type('place.country', 'R');
      await type('place.note', 'def');
      expect(ask.mock.calls).toEqual([['ParisF'], ['ParisFR']]);
      unmount();
    }
  });

  test('a check runs again for the part of the context that it read', async () => {
    const ask = vi.fn(async () => true);
    const rules = validator((v) =>
      v.ruleFor('username').mustAsync((_, __, { context }) => ask(context.tenant)),
    );
    const { setProps } = renderForm(
      { ...signup().props, validator: rules, context: Object.freeze({ tenant: 1, theme: {} }) },
      fields,
      hook,
    );
    await setProps({ context: { tenant: 1, theme: 'dark' } });
    await type('bio', 'a');
    await setProps({ context: { tenant: 2 } });
    await type('bio', 'b');
    expect(ask.mock.calls).toEqual([[1], [2]]);
  });

  test('moving rows asks nothing again', async () => {
    const ask = vi.fn(async (code) => code !== 'b');
    const rules = validator((v) =>
      v.ruleForEach('rows').childRules((row) => row.ruleFor('code').mustAsync((code) => ask(code))),
    );
    renderForm(
      { validator: rules, defaultValues: { rows: [{ code: 'a' }, { code: 'b' }] } },
      <Rows name="rows">{(row) => <Field name={`${row}.code`} />}</Rows>,
      hook,
    );
    await submit();
    await click('raise rows.1');
    expect(shownNames()).toEqual(['rows.0.code']);
    expect(ask).toHaveBeenCalledTimes(2);
  });

  test('an async zod child is remembered too', async () => {
    const ask = vi.fn(async (name) => name !== 'al');
    const rules = validator((v) => v.ruleFor('username').setValidator(z.string().refine(ask, 'Taken')));
    renderForm({ ...signup().props, validator: rules }, fields, hook);
    await type('username', 'al');
    ask.mockClear();
    await type('bio', 'abc');
    expect(ask).not.toHaveBeenCalled();
    expect(shown()).toEqual({ username: 'Taken' });
  });

  test('a check that opts out of being remembered is asked on each submit', async () => {
    const { ask, props } = signup({ remember: false });
    ask.mockResolvedValue(true);
    const { onValid } = renderForm({ ...props, defaultValues: { username: 'alice', bio: '' } }, fields, hook);
    await submit();
    ask.mockResolvedValue(false);
    await submit();
    expect(onValid).toHaveBeenCalledOnce();
    expect(shown()).toEqual({ username: 'Taken' });
  });

  test('nothing appears after a reset during a check', async () => {
    const { requests, props } = signup();
    const { form } = renderForm(props, fields, hook);
    await type('username', 'al');
    await act(async () => form().reset());
    await requests[0].answer(false);
    expect(form().formState.errors).toEqual({});
    expect(state()).toMatchObject({ isValid: false, isValidating: false });
  });

  test('a failed request reaches the app, submits nothing, and is asked again on a retry', async () => {
    const { ask, props } = signup();
    const offline = new Error('offline');
    const { onValid, onThrown, form } = renderForm({ ...props, mode: 'onBlur' }, fields, hook);
    await change('username', 'alice');
    ask.mockRejectedValue(offline);
    await act(async () => void fireEvent.submit(document.forms[0]));
    await pause();
    expect(onThrown).toHaveBeenCalledExactlyOnceWith(offline);
    expect(onValid).not.toHaveBeenCalled();
    expect(form().formState.errors).toEqual({});

    ask.mockResolvedValue(true);
    await submit();
    expect(ask).toHaveBeenCalledTimes(2);
    expect(onValid).toHaveBeenCalledOnce();
  });
});

describe('useFluentForm', () => {
  test('a form that was valid is not valid while a check is pending', async () => {
    const { requests, props } = signup();
    renderForm({ ...props, defaultValues: { username: 'alice', bio: '' } }, fields);
    await pause();
    await requests[0].answer(true);
    expect(state().isValid).toBe(true);
    await type('username', 'x');
    expect(state()).toMatchObject({ isValid: false, isValidating: true });
    await requests[1].answer(true);
    expect(state().isValid).toBe(true);
  });

  test('isChecking is true for the pending field only', async () => {
    const { requests, props } = signup();
    renderForm(props, (form) => (
      <>
        {fields}
        {['username', 'bio'].map(
          (name) => form.isChecking(name) && <i key={name} data-error={`checking ${name}`} />,
        )}
      </>
    ));
    await type('username', 'al');
    expect(shownNames()).toEqual(['checking username']);
    await requests[0].answer(true);
    expect(shownNames()).toEqual([]);
  });

  test("changing the country brings the city's answer to the city, though other fields are bad", async () => {
    const rules = validator((v) => {
      v.ruleFor('city')
        .mustAsync(async (_, x) => x.country === 'FR')
        .withMessage('Elsewhere');
      v.ruleFor('other').notEmpty();
    });
    renderForm(
      { validator: rules, mode: 'onChange', defaultValues: { city: '', country: 'FR', other: '' } },
      ['city', 'country'].map((name) => <Field key={name} name={name} />),
    );
    await type('city', 'Paris');
    await type('country', 'X');
    expect(shown()).toEqual({ city: 'Elsewhere' });
    await type('country', '{Backspace}');
    expect(shown()).toEqual({});
  });

  test('in onBlur mode, the request waits for the blur', async () => {
    const { requests, props } = signup();
    renderForm({ ...props, mode: 'onBlur' }, fields);
    await type('username', 'al');
    expect(requests).toEqual([]);
    await type('bio', 'x');
    await requests[0].answer(false);
    await type('username', 'ice');
    expect(asked(requests)).toEqual(['al']);
    expect(shown()).toEqual({});
  });

  test('a submit does not wait out the debounce', async () => {
    const { requests, props } = signup();
    renderForm({ ...props, debounceMs: 60_000 }, fields);
    await type('username', 'alice');
    await submit();
    expect(asked(requests)).toEqual(['alice']);
  });

  test('a reset aborts the request, and the submit that waited for it does nothing', async () => {
    const { requests, props } = signup();
    const { form, onValid } = renderForm(props, fields);
    await type('username', 'al');
    await submit();
    await act(async () => form().reset({ username: '', bio: 'new' }));
    await pause();
    expect(requests[0].signal.aborted).toBe(true);
    expect(onValid).not.toHaveBeenCalled();
    expect(form().formState.errors).toEqual({});
    expect(state()).toMatchObject({ isSubmitting: false, isValidating: false });
  });

  test('an unmount aborts the request, and one that is still debounced never starts', async () => {
    const { requests, props } = signup();
    const first = renderForm(props, fields);
    await type('username', 'al');
    first.unmount();
    const second = renderForm({ ...props, debounceMs: 20 }, fields);
    fireEvent.change(input('username'), { target: { value: 'bob' } });
    second.unmount();
    await pause(60);
    expect(requests.map(({ value, signal }) => [value, signal.aborted])).toEqual([['al', true]]);
  });

  test('onCheckError hears of a failed request once, while typing and on submit', async () => {
    const { requests, props } = signup();
    const onCheckError = vi.fn();
    const { onValid, onThrown, form } = renderForm({ ...props, onCheckError }, fields);
    const failed = () => ['username', 'bio', ''].map((name) => form().hasCheckFailed(name));
    await type('username', 'al');
    await requests[0].fail('first');
    expect(state()).toMatchObject({ count: 0, isValid: false, isValidating: false });
    expect(failed()).toEqual([true, false, true]);
    await submit();
    expect(failed()).toEqual([false, false, false]);
    await requests[1].fail('second');
    expect(onCheckError.mock.calls).toEqual([['first'], ['second']]);
    expect(state().isSubmitting).toBe(false);
    expect(onThrown).not.toHaveBeenCalled();
    expect(onValid).not.toHaveBeenCalled();
    await clear('username');
    expect(shownNames()).toEqual(['username']);
  });
});
