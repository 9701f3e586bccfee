// Errors and pending state in the rarer orders of events.
import { validator } from '@polyvalid/core';
import { act } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { memo, useState } from 'react';
import { flushSync } from 'react-dom';
import { useFieldArray } from 'react-hook-form';
import {
  clear,
  Field,
  input,
  manualService,
  Message,
  pause,
  renderForm,
  rowKey,
  shownNames,
  state,
  submit,
  tab,
  type,
} from './harness.js';
import { Rows, Text } from './scopes/fields.js';

function RegisteredRows({ scope, onList }) {
  const list = useFieldArray({ name: scope.name });
  onList(list);
  return (
    <>
      {list.fields.map((row, index) => (
        <Field key={rowKey(row)} name={`rows.${index}.name`} />
      ))}
      <Message name="rows" />
    </>
  );
}

const named = (...names) => names.map((name) => ({ name }));
const rowsNeedNames = (v) => v.ruleForEach('rows').childRules((row) => row.ruleFor('name').notEmpty());

describe.each([
  ['useList', Rows],
  ['useFieldArray', RegisteredRows],
])('with %s', (_, List) => {
  function renderRows(define, props) {
    const onList = vi.fn();
    const view = renderForm({ validator: validator(define), ...props }, ({ scope }) => (
      <>
        <Text scope={scope.at('user')} />
        <List scope={scope.at('rows')} member="name" onList={onList} />
      </>
    ));
    const change = async (action, ...values) => {
      await act(async () => onList.mock.lastCall[0][action](...values));
      await pause();
    };
    return { ...view, change };
  }

  test('a row that is added while a submit waits shows the error that refuses the submit', async () => {
    const { ask, requests } = manualService();
    const { change, onValid } = renderRows(
      (v) => [v.ruleFor('user').mustAsync((user, _, { signal }) => ask(user, signal)), rowsNeedNames(v)],
      { defaultValues: { user: 'ada', rows: named('a') } },
    );
    await submit();
    await change('append', { name: '' });
    await requests.at(-1).answer(true);
    expect(onValid).not.toHaveBeenCalled();
    expect(shownNames()).toEqual(['rows.1.name']);
  });

  test.each(['onBlur', 'onTouched', 'onChange'])(
    'under %s, a new row is quiet where setValue removed a checked one',
    async (mode) => {
      const { change, form } = renderRows(rowsNeedNames, { mode, defaultValues: { rows: named('a', 'b') } });
      await clear('rows.1.name');
      await tab();
      expect(shownNames()).toEqual(['rows.1.name']);
      await act(async () => form().setValue('rows', named('a')));
      await change('append', { name: '' }, { shouldFocus: false });
      await type('user', 'x');
      expect(shownNames()).toEqual([]);
    },
  );

  test("under onBlur, a list's own error that went comes back", async () => {
    const { change, form } = renderRows((v) => v.ruleFor('rows').minimumCount(2), {
      mode: 'onBlur',
      defaultValues: { rows: named('a') },
    });
    await act(() => form().trigger('rows'));
    expect(shownNames()).toEqual(['rows']);
    await change('append', { name: 'b' });
    expect(shownNames()).toEqual([]);
    await change('remove', 1);
    expect(shownNames()).toEqual(['rows']);
  });

  test.each(['rows.root', 'rows'])("clearErrors('%s') leaves no copy of the list's error", async (name) => {
    const { form } = renderRows((v) => v.ruleFor('rows').minimumCount(2), {
      defaultValues: { rows: named('a') },
    });
    await submit();
    await act(async () => form().clearErrors(name));
    await pause();
    expect(form().formState.errors.rows?.message).toBeUndefined();
    expect(shownNames()).toEqual([]);
  });

  test("a submit that fails only on a list's own error focuses the list", async () => {
    renderRows((v) => v.ruleFor('rows').minimumCount(2), { defaultValues: { rows: named('a') } });
    await submit();
    expect(document.activeElement).toBe(input('rows.0.name'));
  });

  test('a submit whose handler sets server errors focuses the first', async () => {
    const { form, onValid } = renderRows(rowsNeedNames, { defaultValues: { rows: named('a', 'b') } });
    onValid.mockImplementation(async () => form().setServerErrors({ 'Rows[1].Name': ['Taken.'] }));
    await submit();
    expect(document.activeElement).toBe(input('rows.1.name'));
  });

  test.each([
    ['reset', ({ form }, values) => act(async () => form().reset(values))],
    ['the values prop', ({ setProps }, values) => setProps({ values })],
  ])("the server's errors do not land on a record that %s put in meanwhile", async (_, load) => {
    const view = renderRows(rowsNeedNames, { defaultValues: { user: 'ada', rows: named('a') } });
    let respond;
    const response = new Promise((resolve) => (respond = resolve));
    view.onValid.mockImplementation(async () => view.form().setServerErrors(await response));
    await submit();
    await load(view, { user: 'bob', rows: named('a') });
    await act(async () => respond({ User: ['Taken.'], 'Rows[0].Name': ['Taken.'], '': ['No.'] }));
    await pause();
    expect(shownNames()).toEqual([]);
  });
});

test.each(['onBlur', 'onTouched', 'onChange', 'onSubmit'])(
  "under %s, isChecking is true for as long as the field's request runs",
  async (mode) => {
    const { ask, requests } = manualService();
    const rules = validator((v) => v.ruleFor('user').mustAsync((user, _, { signal }) => ask(user, signal)));
    const { form } = renderForm(
      { validator: rules, mode, defaultValues: { user: '', b: '' } },
      ({ scope }) => (
        <>
          <Text scope={scope.at('user')} />
          <Text scope={scope.at('b')} />
        </>
      ),
    );
    const isChecking = () => input('user').getAttribute('aria-busy') === 'true';
    await type('user', 'ada');
    await tab();
    await pause();
    for (const meanwhile of [() => type('b', 'x'), tab, () => act(async () => form().setValue('b', 'y'))]) {
      await meanwhile();
      expect([requests.at(-1).signal.aborted, isChecking()]).toEqual([false, true]);
    }
    await requests.at(-1).answer(true);
    expect(isChecking()).toBe(false);
  },
);

test('keepIsValid keeps isValid until the next edit', async () => {
  const rules = validator((v) => v.ruleFor('user').minimumLength(3));
  const { form } = renderForm({ validator: rules, defaultValues: { user: 'ada' } }, ({ scope }) => (
    <Text scope={scope.at('user')} />
  ));
  await pause();
  await act(async () => form().reset({ user: 'a' }, { keepIsValid: true }));
  await pause();
  expect(state().isValid).toBe(true);
  await type('user', 'b');
  expect(state().isValid).toBe(false);
});

test('an error that is set, rendered and cleared in one handler does not stay on show', async () => {
  const rules = validator((v) => v.ruleFor('user').notEmpty());
  // Memoised, as the form itself renders for each error.
  const Page = memo(function Page({ scope }) {
    const [count, setCount] = useState(0);
    return <Text scope={scope.at('user')} data-count={count} onClick={() => setCount(count + 1)} />;
  });
  const { form } = renderForm({ validator: rules, defaultValues: { user: 'ada' } }, ({ scope }) => (
    <Page scope={scope} />
  ));
  await pause();
  await act(async () => {
    form().setError('user', { message: 'Taken' });
    flushSync(() => input('user').click());
    expect(shownNames()).toEqual(['user']);
    form().clearErrors();
  });
  await pause();
  expect(shownNames()).toEqual([]);
});
