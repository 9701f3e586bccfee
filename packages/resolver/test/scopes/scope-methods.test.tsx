import { validator } from '@polyvalid/core';
import { act } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { input, pause, renderForm, shownNames, submit, type } from '../harness.js';
import { Rows, Text } from './fields.js';

const rules = validator((v) => {
  v.ruleFor('age').asNumber().notEmpty();
  v.ruleForEach('rows').childRules((row) => row.ruleFor('name').notEmpty());
});

function renderPeople(defaultValues) {
  const onList = vi.fn();
  const view = renderForm({ validator: rules, defaultValues }, (form) => (
    <>
      <Text scope={form.scope.at('age')} />
      <Rows scope={form.scope.at('rows')} member="name" onList={onList} />
      <i>{form.formState.isDirty}</i>
    </>
  ));
  return { ...view, scope: view.form().scope, list: () => onList.mock.lastCall[0] };
}

test('get gives a copy of what was entered, with text that came with no event', async () => {
  const { scope, form } = renderPeople({ age: '', rows: [{ name: 'a' }] });
  await type('age', '07');
  expect(scope.at('age').get()).toBe('07');
  scope.at('rows').get().pop();
  expect(form().getValues('rows')).toHaveLength(1);
  input('rows.0.name').value = 'filled';
  expect(await act(async () => scope.get())).toEqual({ age: '07', rows: [{ name: 'filled' }] });
});

test("set reaches the inputs under it, and takes setValue's options", async () => {
  const { scope, form } = renderPeople({ age: 1, rows: [{ name: 'a' }] });
  await act(async () =>
    scope.at('rows').set([{ name: 'b' }, { name: '' }], { shouldDirty: true, shouldValidate: true }),
  );
  await pause();
  expect(input('rows.0.name').value).toBe('b');
  expect(shownNames()).toEqual(['rows.1.name']);
  expect(form().formState.isDirty).toBe(true);
});

test('set validates a list that is inside what it sets', async () => {
  const inner = validator((v) => v.ruleFor('team').setValidator(rules));
  const { form } = renderForm(
    { validator: inner, defaultValues: { team: { age: 1, rows: [{ name: 'a' }] } } },
    ({ scope }) => <Rows scope={scope.at('team.rows')} member="name" />,
  );
  const team = { age: 1, rows: [{ name: '' }, { name: '' }] };
  await act(async () => form().scope.at('team').set(team, { shouldValidate: true }));
  await pause();
  expect(shownNames()).toEqual(['team.rows.0.name', 'team.rows.1.name']);
});

test('set on the whole form leaves nothing of the old values', async () => {
  const { scope, form } = renderPeople({ age: 1, rows: [{ name: 'a' }] });
  await act(async () => scope.set({ rows: [] }));
  expect(input('age').value).toBe('');
  expect(form().getValues()).toEqual({ rows: [] });
  expect(() => scope.set(null)).toThrow('The scope of a whole form takes an object.');
});

test('validate shows the errors under its scope, and no others', async () => {
  const { scope } = renderPeople({ age: '', rows: [{ name: 'a' }, { name: '' }] });
  expect(await act(() => scope.at('rows.0').validate())).toBe(true);
  expect(await act(() => scope.at('rows').validate())).toBe(false);
  expect(shownNames()).toEqual(['rows.1.name']);
  expect(await act(() => scope.validate())).toBe(false);
  expect(shownNames()).toEqual(['age', 'rows.1.name']);
});

test('duplicate inserts a deep copy of what was entered after its row', async () => {
  const file = new File([''], 'a.txt');
  const first = { name: 'a', tags: ['x'], seen: new Date(5), file };
  const { list, scope, onValid } = renderPeople({ age: 1, rows: [first, { name: 'z' }] });
  await type('rows.0.name', 'b');
  await act(async () => input('rows.0.name').blur());
  await act(async () => list().duplicate(0));
  await act(async () => list().duplicate(9));
  expect(document.activeElement).toBe(input('rows.1.name'));
  await type('rows.1.name', 'c');
  await act(async () => scope.at('rows.1.tags.0').set('y'));
  await submit();
  const { rows } = onValid.mock.lastCall[0];
  expect(rows).toEqual([{ ...first, name: 'ab' }, { ...first, name: 'abc', tags: ['y'] }, { name: 'z' }]);
  expect(rows[1].file).toBe(file);
});
