import { validator } from '@polyvalid/core';
import { act, render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { useFluentForm } from '../src/index.js';
import { Field, formHooks, manualService, pause, renderForm, shownNames, submit, type } from './harness.js';

describe.each(Object.entries(formHooks))('%s', (_, hook) => {
  test('a promise from a callback that was not declared async is waited for', async () => {
    const rules = validator((v) =>
      v.ruleFor('a').custom((_, ctx) => Promise.resolve().then(() => ctx.addFailure('No'))),
    );
    const { onValid } = renderForm({ validator: rules }, <Field name="a" />, hook);
    await submit();
    expect(shownNames()).toEqual(['a']);
    expect(onValid).not.toHaveBeenCalled();
  });

  test("a slow check does not hold back a quick check's error", async () => {
    const { requests, ask } = manualService();
    const rules = validator((v) =>
      ['slow', 'quick'].forEach((name) =>
        v
          .ruleFor(name)
          .optional()
          .mustAsync((text, _, ctx) => ask(text, ctx.signal)),
      ),
    );
    renderForm(
      { validator: rules, mode: 'onChange' },
      ['slow', 'quick'].map((name) => <Field key={name} name={name} />),
      hook,
    );
    await type('slow', 's');
    await type('quick', 'q');
    await requests[1].answer(false);
    await pause();
    expect(shownNames()).toEqual(['quick']);
  });

  const rows = [0, 1].map((i) => <Field key={i} name={`rows.${i}.name`} />);

  test.each([0, 1])(
    'two equal rows do not share an answer that depends on which row it is (%i)',
    async (exempt) => {
      const rules = validator((v) =>
        v
          .ruleForEach('rows')
          .childRules((row) =>
            row.ruleFor('name').mustAsync(async (_, parent, ctx) => ctx.root.rows[exempt] === parent),
          ),
      );
      renderForm({ validator: rules, defaultValues: { rows: [{ name: 'a' }, { name: 'a' }] } }, rows, hook);
      await submit();
      expect(shownNames()).toEqual([`rows.${1 - exempt}.name`]);
    },
  );

  test("a validator that a factory made sees its own row's present values, however late it looks", async () => {
    const forRow = (row) =>
      validator((v) =>
        v
          .ruleFor('name')
          .mustAsync(async () => true)
          .must((name) => !name || row.ok === 'y'),
      );
    const rules = validator((v) => v.ruleForEach('rows').setValidator(forRow));
    const defaultValues = {
      rows: [
        { name: '', ok: '' },
        { name: 'a', ok: '' },
      ],
    };
    const { form } = renderForm({ validator: rules, defaultValues }, rows, hook);
    await submit();
    await act(async () => form().setValue('rows.0.ok', 'y'));
    await type('rows.0.name', 'a');
    await submit();
    expect(shownNames()).toEqual(['rows.1.name']);
  });
});

describe('useFluentForm', () => {
  test.each([
    ['draft', 'publish'],
    ['publish', 'draft'],
  ])('a %s and a %s that wait together each get their own result', async (...order) => {
    const { requests, ask } = manualService();
    const rules = validator((v) => {
      v.ruleFor('a').mustAsync((a, _, ctx) => ask(a, ctx.signal));
      v.ruleSet('publish', () => v.ruleFor('b').notEmpty());
    });
    const { form } = renderForm({ validator: rules }, null);
    const done = vi.fn();
    for (const action of order) {
      const handler = form().handleSubmit(() => done(action), undefined, { ruleSets: ['default', action] });
      await act(async () => void handler());
    }
    await requests[0].answer(true);
    expect(done.mock.calls).toEqual([['draft']]);
    expect(requests).toHaveLength(1);
  });

  test('a check that reads a context that is new on every render is not asked for ever', async () => {
    let tick = 0;
    const ask = vi.fn(async () => true);
    const rules = validator((v) => v.ruleFor('a').mustAsync((_, __, ctx) => ask(ctx.context.tick)));
    vi.spyOn(performance, 'now').mockReturnValue(0);
    function Page({ next }) {
      const { register, formState } = useFluentForm({
        validator: rules,
        debounceMs: 0,
        mode: 'onChange',
        context: { tick: next() },
      });
      return <input aria-label="a" aria-invalid={!formState.isValid} {...register('a')} />;
    }
    render(<Page next={() => tick++} />);
    await type('a', 'x');
    await pause(20);
    ask.mockClear();
    await pause(20);
    vi.restoreAllMocks();
    expect(ask).not.toHaveBeenCalled();
  });

  test('inline values that hold a class instance do not cancel a submit', async () => {
    class Money {
      cents = 1;
    }
    const { requests, ask } = manualService();
    const rules = validator((v) => v.ruleFor('a').mustAsync((a, _, ctx) => ask(a, ctx.signal)));
    const { onValid, setProps } = renderForm({ validator: rules, values: { price: new Money() } }, null);
    await submit();
    await setProps({ values: { price: new Money() } });
    await requests.at(-1).answer(true);
    expect(onValid).toHaveBeenCalledOnce();
  });
});
