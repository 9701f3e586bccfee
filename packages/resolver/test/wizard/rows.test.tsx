// Rows as steps, made in each way that an app can make them.
import { validator } from '@polyvalid/core';
import { act, render } from '@testing-library/react';
import { startTransition } from 'react';
import { FormProvider, useFieldArray } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { useList, useWizard } from '../../src/index.js';
import { clear, ControlledField, Field, formHooks, input, pause, rowKey, shown } from '../harness.js';
import { click, Input, type } from './claim.js';

const rules = validator((v) => v.ruleForEach('rows').childRules((row) => row.ruleFor('a').notEmpty()));

function useArrayRows({ control }) {
  const list = useFieldArray({ control, name: 'rows' });
  return { list, keys: list.fields.map(rowKey) };
}

function useListRows({ scope }) {
  const list = useList(scope.at('rows'));
  return { list, keys: list.rows.map(({ key }) => key) };
}

const pages = {
  register: (_, name) => <Field key={name} name={name} />,
  Controller: (_, name) => <ControlledField key={name} name={name} />,
  useField: ({ scope }, name) => <Input scope={scope.at(name)} />,
};

async function renderRows({
  rows,
  mode,
  useRows,
  page,
  hasHeading,
  idOf = (key) => key,
  hook = 'useFluentForm',
}) {
  const seen = vi.fn();
  const useForm = formHooks[hook];
  function Wizard() {
    const form = useForm({ validator: rules, mode, debounceMs: 0, defaultValues: { rows } });
    const { list, keys } = useRows(form);
    const steps = keys.map((key, i) => ({ id: idOf(key, i), fields: [`rows.${i}`] }));
    const wizard = useWizard(form, { steps: [...steps, { id: 'review' }] });
    seen({ form, list, wizard });
    function add() {
      list.append({ a: '' });
      wizard.goTo(keys.length);
    }
    return (
      <FormProvider {...form}>
        <form onSubmit={wizard.next}>
          {hasHeading && <h1 {...wizard.heading}>Row</h1>}
          {!wizard.isLast && pages[page](form, `rows.${wizard.index}.a`)}
          <button type="button" onClick={add}>
            add
          </button>
          <button>next</button>
        </form>
      </FormProvider>
    );
  }
  render(<Wizard />);
  await pause();
  const now = () => seen.mock.lastCall[0];
  return {
    run: async (action) => (await act(async () => void action(now())), pause()),
    now,
    statuses: () =>
      now()
        .wizard.steps.map(({ status }) => status)
        .join(' '),
  };
}

const kinds = [
  ['useFieldArray', 'register', useArrayRows],
  ['useFieldArray', 'Controller', useArrayRows],
  ['useList', 'useField', useListRows],
];

describe.each(kinds)('with %s and %s', (_, page, useRows) => {
  test.each([true, false])(
    'a new row opens with no error under onTouched (heading: %s)',
    async (hasHeading) => {
      const { statuses } = await renderRows({
        rows: [{ a: 'x' }],
        mode: 'onTouched',
        useRows,
        page,
        hasHeading,
      });
      await type('rows.0.a', 'y');
      await click('add');
      expect([statuses(), shown()]).toEqual([expect.stringMatching(/^\w+ current upcoming$/), {}]);
      expect(document.activeElement).toBe(hasHeading ? document.querySelector('h1') : input('rows.1.a'));
    },
  );

  describe.each([
    ['its key', undefined],
    ['its position', (key, i) => `row ${i}`],
  ])('where a step has as its id %s', (__, idOf) => {
    test.each([
      ['a swap', ({ list }) => list.swap(0, 1)],
      ['a swap in a transition', ({ list }) => startTransition(() => list.swap(0, 1))],
      ['a swap from a timer', ({ list }) => setTimeout(() => list.swap(0, 1))],
    ])('%s leaves an unseen row upcoming', async (___, swap) => {
      const { run, statuses } = await renderRows({ rows: [{ a: 'x' }, { a: 'y' }], useRows, page, idOf });
      await click('next');
      await run(({ wizard }) => wizard.goTo('review'));
      expect(statuses()).toBe('complete upcoming current');
      await run(swap);
      expect(statuses()).toBe('upcoming complete current');
      await run(swap);
      expect(statuses()).toBe('complete upcoming current');
    });

    test('a row in the place of a removed one is upcoming', async () => {
      const { run, statuses } = await renderRows({ rows: [{ a: 'x' }], useRows, page, idOf });
      await click('next');
      await run(({ list }) => list.remove(0));
      await run(({ list }) => list.append({ a: 'x' }));
      expect(statuses()).toBe('upcoming current');
    });
  });
});

test('with a plain useForm, a step that was changed since it passed is not complete', async () => {
  const plain = { hook: 'fluentResolver', useRows: useArrayRows, page: 'register' };
  const { run, statuses } = await renderRows({ rows: [{ a: 'x' }], ...plain });
  await click('next');
  expect(statuses()).toBe('complete current');
  await run(({ wizard }) => wizard.back());
  await clear('rows.0.a');
  await click('add');
  expect(statuses()).toBe('upcoming current upcoming');
});
