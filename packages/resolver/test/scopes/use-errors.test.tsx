import { validator } from '@polyvalid/core';
import { act, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { useErrors } from '../../src/index.js';
import { click, input, renderForm, submit, type } from '../harness.js';
import { Rows, Text } from './fields.js';

const rules = validator((v) => {
  v.ruleFor('hidden').notEmpty();
  v.ruleFor('last').notEmpty();
  v.ruleFor('rows').minimumCount(3);
  v.ruleForEach('rows').childRules((row) => row.ruleFor('name').notEmpty());
  v.ruleFor('first').notEmpty();
});
const BLANK = { first: '', rows: [{ name: '' }, { name: 'b' }], last: '', hidden: '' };

function Summary({ scope }) {
  return useErrors(scope).map(({ name, message, reveal }) => (
    <li key={name} title={message}>
      <button type="button" onClick={reveal}>{`at ${name}`}</button>
    </li>
  ));
}

const listed = () => screen.queryAllByRole('listitem').map((item) => item.textContent.slice(3));

function renderSummary(within, defaultValues = BLANK) {
  const onList = vi.fn();
  const view = renderForm({ validator: rules, defaultValues }, ({ scope }) => (
    <>
      {within !== undefined && <Summary scope={within ? scope.at(within) : scope} />}
      <Text scope={scope.at('first')} />
      <Rows scope={scope.at('rows')} member="name" onList={onList} />
      <Text scope={scope.at('last')} />
    </>
  ));
  return { ...view, list: () => onList.mock.lastCall[0] };
}

describe('useErrors', () => {
  test('lists what shows in the order of the page, and follows edits and rows', async () => {
    const { list } = renderSummary('');
    expect(listed()).toEqual([]);
    await submit();
    expect(listed()).toEqual(['first', 'rows', 'rows.0.name', 'last', 'hidden']);
    expect(screen.getAllByRole('listitem')[0].title).toMatch(/First/);
    await type('first', 'a');
    await act(async () => list().swap(0, 1));
    expect(listed()).toEqual(['rows', 'rows.1.name', 'last', 'hidden']);
  });

  test('lists only what is at or under its scope', async () => {
    renderSummary('rows');
    await submit();
    expect(listed()).toEqual(['rows', 'rows.0.name']);
  });

  test("puts the server's error on the whole form first", async () => {
    const { form } = renderSummary('');
    await act(async () => form().setServerErrors({ errors: { Last: ['Taken.'], '': ['Closed.'] } }));
    expect(screen.getAllByRole('listitem').map((item) => item.title)).toEqual(['Closed.', 'Taken.']);
    expect(listed()).toEqual(['', 'last']);
  });

  test.each([
    ['last', 'last'],
    ['rows', 'rows.0.name'],
  ])('reveals the error on %s by focusing %s', async (name, focused) => {
    renderSummary('');
    await submit();
    await click(`at ${name}`);
    expect(document.activeElement).toBe(input(focused));
  });
});

describe('a submit that is refused for an error with no input', () => {
  const FILLED = { first: 'a', rows: [{ name: 'a' }, { name: 'b' }, { name: 'c' }], last: 'z', hidden: '' };
  const silenced = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

  test.each([undefined, 'rows'])('logs a warning that names it, with a summary of %s', async (within) => {
    const warn = silenced();
    renderSummary(within, FILLED);
    await submit();
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringMatching(/no input on the page:\n {2}hidden: /),
    );
  });

  test.each([
    ['a summary lists it', '', FILLED],
    ['another error has an input', undefined, { ...FILLED, first: '' }],
  ])('logs nothing if %s', async (_, within, values) => {
    const warn = silenced();
    const { onValid } = renderSummary(within, values);
    await submit();
    expect(onValid).not.toHaveBeenCalled();
    expect(warn).not.toHaveBeenCalled();
  });

  test('logs nothing if onInvalid takes it up, or in production', async () => {
    const warn = silenced();
    const onInvalid = vi.fn();
    const { form } = renderSummary(undefined, FILLED);
    await act(() => form().handleSubmit(() => {}, onInvalid)());
    expect(onInvalid).toHaveBeenCalledOnce();
    vi.stubEnv('NODE_ENV', 'production');
    await submit().finally(vi.unstubAllEnvs);
    expect(warn).not.toHaveBeenCalled();
  });
});
