import { validator } from '@polyvalid/core';
import { act, render, screen, waitFor } from '@testing-library/react';
import { FormProvider, useFieldArray } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { useWizard } from '../../src/index.js';
import {
  clear,
  click,
  ControlledField,
  Field,
  formHooks,
  input,
  manualService,
  pause,
  rowKey,
  shown,
  shownNames,
  submit,
  type,
} from '../harness.js';

function renderWizard(hook, rows, Input = Field, check = async () => true, initialStep = 0) {
  // The rules name `b` first and the page shows `a` first.
  const rules = validator((v) =>
    v.ruleForEach('rows').childRules((row) => {
      if (Input === Field) row.ruleFor('b').notEmpty();
      row
        .ruleFor('a')
        .notEmpty()
        .mustAsync((a, _, ctx) => a !== 'slow' || check(a, ctx.signal));
      if (Input !== Field) row.ruleFor('b').notEmpty();
    }),
  );
  const onValid = vi.fn();
  const seen = vi.fn();
  function Wizard() {
    const form = hook({ validator: rules, debounceMs: 0, defaultValues: { rows } });
    const list = useFieldArray({ control: form.control, name: 'rows' });
    const steps = [
      ...list.fields.map((row, i) => ({ id: rowKey(row), fields: [`rows.${i}`] })),
      { id: 'review', fields: [] },
    ];
    const wizard = useWizard(form, { steps, initialStep });
    seen({ form, list, wizard });
    const { index } = wizard;
    return (
      <FormProvider {...form}>
        <form onSubmit={wizard.submit((values) => onValid(values))}>
          {index < list.fields.length &&
            ['a', 'b'].map((name) => (
              <Input key={`${steps[index].id}${index}${name}`} name={`rows.${index}.${name}`} />
            ))}
          <output data-testid="steps">{wizard.steps.map((step) => step.status).join(' ')}</output>
          <button type="button" onClick={wizard.next}>
            next
          </button>
          <button type="button" onClick={wizard.back}>
            back
          </button>
          <button>submit</button>
          {Object.keys(form.formState.errors).length > 0 && 'has errors'}
        </form>
      </FormProvider>
    );
  }
  render(<Wizard />);
  return { onValid, now: () => seen.mock.lastCall[0] };
}

const statuses = () => screen.getByTestId('steps').textContent;
const good = () => ({ a: 'a', b: 'b' });
const blank = () => ({ a: '', b: '' });

describe.each(Object.entries(formHooks))('%s', (_, hook) => {
  test('next leaves a valid step while later steps are empty, and shows none of their errors', async () => {
    const { now } = renderWizard(hook, [good(), blank()]);
    await click('next');
    expect(statuses()).toBe('complete current upcoming');
    expect(now().form.formState.errors).toEqual({});
    await click('back');
    await click('back');
    expect(now().wizard.index).toBe(0);
  });

  test.each([Field, ControlledField])(
    'next focuses the first bad $name, and its errors clear while typing',
    async (Input) => {
      const { now } = renderWizard(hook, [blank(), blank()], Input);
      await click('next');
      expect(shownNames()).toEqual(['rows.0.a', 'rows.0.b']);
      expect(document.activeElement).toBe(input('rows.0.a'));
      expect(now().wizard.steps.map((step) => step.hasErrors)).toEqual([true, false, false]);
      await type('rows.0.a', 'x');
      expect(shownNames()).toEqual(['rows.0.b']);
      await click('next');
      expect(document.activeElement).toBe(input('rows.0.b'));
    },
  );

  test.each([Field, ControlledField])(
    'finishing opens a bad step that was never mounted, and focuses its $name',
    async (Input) => {
      const { onValid } = renderWizard(hook, [good(), { a: 'a', b: '' }, blank()], Input);
      await submit();
      expect(onValid).not.toHaveBeenCalled();
      expect(statuses()).toBe('complete current error complete');
      await waitFor(() => expect(document.activeElement).toBe(input('rows.1.b')));
      expect(shown()).toEqual({ 'rows.1.b': 'B is required.' });
    },
  );

  test('finishing a valid wizard submits every step', async () => {
    const { onValid } = renderWizard(hook, [good(), good()]);
    await submit();
    expect(onValid).toHaveBeenCalledExactlyOnceWith({ rows: [good(), good()] });
  });

  test('pressing next twice during a slow check advances one step', async () => {
    const { requests, ask } = manualService();
    renderWizard(hook, [{ a: 'slow', b: 'b' }, good(), good()], Field, ask);
    await click('next');
    await click('next');
    expect(statuses()).toMatch(/^current/);
    await requests[0].answer(true);
    expect(statuses()).toBe('complete current upcoming upcoming');
    expect(requests).toHaveLength(1);
  });

  test('a slow next does not move a user who has gone elsewhere', async () => {
    const { requests, ask } = manualService();
    const { now } = renderWizard(hook, [{ a: 'slow', b: 'b' }, good()], Field, ask);
    await click('next');
    await act(async () => now().wizard.goTo('review'));
    await requests[0].answer(true);
    expect(now().wizard.index).toBe(2);
  });

  test('going back drops a submit that is waiting', async () => {
    const { requests, ask } = manualService();
    const { now, onValid } = renderWizard(hook, [good(), { a: 'slow', b: 'b' }], Field, ask, 1);
    await submit();
    await click('back');
    await requests[0].answer(true);
    expect(onValid).not.toHaveBeenCalled();
    expect([now().wizard.index, now().form.formState.isSubmitSuccessful]).toEqual([0, false]);
    await submit();
    expect(onValid).toHaveBeenCalledOnce();
  });

  test('submitting again during the check or the sending sends once', async () => {
    const { requests, ask } = manualService();
    const { onValid } = renderWizard(hook, [{ a: 'slow', b: 'b' }], Field, ask);
    onValid.mockReturnValue(new Promise(() => {}));
    await submit();
    await submit();
    await requests[0].answer(true);
    await click('back');
    await submit();
    expect(onValid).toHaveBeenCalledOnce();
  });

  test('the open step stays open when the list changes, and its neighbour takes over when it is removed', async () => {
    const { now } = renderWizard(hook, [good(), { a: 'second', b: 'b' }, { a: 'third', b: 'b' }]);
    await click('next');
    await act(async () => now().list.move(1, 0));
    expect(statuses()).toBe('current complete upcoming upcoming');
    expect(input('rows.0.a').value).toBe('second');
    await act(async () => now().list.remove(0));
    expect(statuses()).toBe('current upcoming upcoming');
    await act(async () => {
      now().list.append(blank());
      now().wizard.goTo(2, { focus: 'rows.2.b' });
    });
    await waitFor(() => expect(document.activeElement).toBe(input('rows.2.b')));
  });
});

describe('useFluentForm', () => {
  test("after next, a step's errors also return while typing", async () => {
    renderWizard(formHooks.useFluentForm, [blank()]);
    await click('next');
    await type('rows.0.a', 'x');
    await clear('rows.0.a');
    expect(shownNames()).toEqual(['rows.0.a', 'rows.0.b']);
  });

  test('a passed step that stops passing is no longer complete', async () => {
    const { now } = renderWizard(formHooks.useFluentForm, [good(), good()]);
    await click('next');
    await act(async () => now().form.setValue('rows.0.b', ''));
    expect(statuses()).toBe('error current upcoming');
  });

  test("a server's error opens its step, and can be fixed there", async () => {
    const { now, onValid } = renderWizard(formHooks.useFluentForm, [good(), good()]);
    onValid.mockImplementationOnce(() => now().form.setServerErrors({ 'Rows[1].B': ['Refused.'] }));
    await submit();
    await waitFor(() => expect(document.activeElement).toBe(input('rows.1.b')));
    await click('next');
    expect(shown()).toEqual({ 'rows.1.b': 'Refused.' });
    await type('rows.1.b', 'x');
    await click('next');
    expect(statuses()).toBe('complete complete current');
  });

  test('good steps before the initial one, or checked by trigger, are complete until a reset', async () => {
    const { now } = renderWizard(
      formHooks.useFluentForm,
      [good(), blank(), good(), good()],
      Field,
      undefined,
      2,
    );
    await pause();
    expect(statuses()).toBe('complete upcoming current upcoming upcoming');
    await act(() => now().form.trigger());
    expect(statuses()).toBe('complete error current complete upcoming');
    await submit();
    await act(async () => now().form.reset());
    expect(statuses()).toBe('upcoming current upcoming upcoming upcoming');
  });

  test("next does not wait for another step's check", async () => {
    const { ask } = manualService();
    renderWizard(formHooks.useFluentForm, [good(), { a: 'slow', b: 'b' }], Field, ask);
    await click('next');
    expect(statuses()).toBe('complete current upcoming');
  });

  test('next can be the handler of a submit event', async () => {
    const { now } = renderWizard(formHooks.useFluentForm, [good()]);
    const event = new Event('submit', { cancelable: true });
    await act(() => now().wizard.next(event));
    expect([event.defaultPrevented, now().wizard.index]).toEqual([true, 1]);
  });

  test('a reset during a slow next does not advance', async () => {
    const { ask } = manualService();
    const { now } = renderWizard(formHooks.useFluentForm, [{ a: 'slow', b: 'b' }], Field, ask);
    await click('next');
    await act(async () => now().form.reset({ rows: [good()] }));
    expect(now().wizard.index).toBe(0);
  });
});
