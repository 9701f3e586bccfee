import { validator } from '@polyvalid/core';
import { cleanup, render } from '@testing-library/react';
import { memo, Profiler } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { useDraft, useFluentForm, useList, useWizard } from '../../src/index.js';
import { clear, pause } from '../harness.js';
import { click, fakeRouter, Input, item, openStep, type } from './claim.js';

const ROWS = 200;
const storage = { getItem: () => null, setItem() {}, removeItem() {} };

async function renderRows({ first, badRow, mode, isAsync, draftKey = 'rows' }) {
  const rendered = new Set();
  const note = (name) => rendered.add(name);
  const onValidate = vi.fn(() => true);
  const rules = validator((v) => {
    v.ruleFor('title').must(onValidate);
    v.ruleForEach('items').childRules((row) => {
      row.ruleFor('name').trim().notEmpty();
      row.ruleFor('price').asNumber();
    });
  });
  const values = {
    title: '',
    items: Array.from({ length: ROWS }, (_, i) => item(i === badRow ? '' : 'Bike')),
  };
  const defaultValues = isAsync ? async () => values : values;
  const router = fakeRouter(first);
  const useProps = () => router.useProps();

  const Link = memo(function Link({ step }) {
    note(`link ${step.slug}`);
    return <li>{step.hasErrors ? 'error' : step.status}</li>;
  });
  const Field = memo(function Field({ scope }) {
    return (
      <Profiler id={scope.name} onRender={note}>
        <Input scope={scope} />
      </Profiler>
    );
  });
  function Wizard() {
    const form = useFluentForm({ validator: rules, defaultValues, mode, debounceMs: 0 });
    useDraft(form, { key: draftKey, storage });
    const { rows } = useList(form.scope.at('items'));
    const steps = rows.map(({ key, scope }, i) => ({ id: key, slug: `item-${i}`, scope }));
    const wizard = useWizard(form, { steps: [...steps, { id: 'review', slug: 'review' }], ...useProps() });
    const { scope, slug } = wizard.step;
    note('wizard');
    return (
      <form onSubmit={wizard.handleSubmit(() => {})}>
        {wizard.steps.map((step) => (
          <Link key={step.id} step={step} />
        ))}
        <h1>{slug}</h1>
        {scope && <Field scope={scope.at('name')} />}
        {scope && <Field scope={scope.at('price')} />}
        <button>next</button>
      </form>
    );
  }

  render(<Wizard />, { reactStrictMode: false });
  await pause();
  return {
    onValidate,
    rendersOf: async (action) => {
      rendered.clear();
      await action();
      await pause();
      return [...rendered].toSorted();
    },
  };
}

describe(`with ${ROWS} rows as steps`, () => {
  test.each(['onChange', 'onTouched', 'onSubmit'])(
    'a keystroke under %s renders its field and its status',
    async (mode) => {
      const { rendersOf } = await renderRows({ first: 'item-100', mode });
      const typing = await rendersOf(() => type('items.100.name', 'abc'));
      expect(typing.filter((name) => name !== 'items.100.name')).toEqual([]);

      await clear('items.100.name');
      await click('next');
      const mending = await rendersOf(() => type('items.100.name', 'a'));
      expect(mending).toEqual(['items.100.name', 'link item-100', 'wizard']);
    },
  );

  test('Next renders the links of two steps', async () => {
    const { rendersOf } = await renderRows({ first: 'item-100' });
    const moving = await rendersOf(() => click('next'));
    expect(moving.filter((name) => name.startsWith('link'))).toEqual(['link item-100', 'link item-101']);
  });

  // The form validates its first values itself. A link that is followed before it has done so takes one more.
  test.each([
    ['nothing', { draftKey: null }, 2],
    ['a draft', {}, 1],
    ['async defaultValues', { draftKey: null, isAsync: true }, 2],
  ])('a deep link that waits for %s costs one validation at most', async (_, options, count) => {
    for (const [badRow, opened] of [
      [undefined, 'review'],
      [150, 'item-150'],
    ]) {
      const { onValidate } = await renderRows({ first: 'review', badRow, ...options });
      expect([openStep(), onValidate.mock.calls.length]).toEqual([opened, count]);
      cleanup();
    }
  });
});
