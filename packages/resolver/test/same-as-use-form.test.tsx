// Each case runs on `useForm` with zod too, which is where its expected value comes from.
import { zodResolver } from '@hookform/resolvers/zod';
import { validator } from '@polyvalid/core';
import { act, fireEvent, render } from '@testing-library/react';
import * as React from 'react';
import { createFormControl, useForm, useFormState } from 'react-hook-form';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { listErrors, useFluentForm, useWizard } from '../src/index.js';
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

const isNewest = !process.env.PEERS;

const rules = validator((v) => {
  v.ruleFor('a').notEmpty();
  v.ruleFor('b').notEmpty();
  v.ruleFor('rows').minimumCount((x) => x.least);
  v.ruleForEach('rows').childRules((row) => row.ruleFor('name').notEmpty());
  v.ruleFor('tags').minimumCount(3);
  v.ruleForEach('tags').notEmpty();
});
const required = z.string().min(1);
const schema = z
  .looseObject({
    a: required,
    b: required,
    rows: z.array(z.looseObject({ name: required })),
    tags: z.array(required).min(3).optional(),
  })
  .refine((x) => x.rows.length >= (x.least ?? 0), { path: ['rows'] });

const hooks = {
  zod: function useZodForm(props) {
    return useForm({ ...props, resolver: zodResolver(schema) });
  },
  ...formHooks,
};

const good = { a: 'a', b: 'b', rows: [{ name: 'n' }] };
const fields = (
  <>
    <Field name="a" />
    <Field name="b" />
    <Rows name="rows">
      {(row, index, list) => (
        <>
          <Field name={`${row}.name`} />
          <button type="button" onClick={() => list.update(index, { name: '', qty: 2 })}>
            update
          </button>
        </>
      )}
    </Rows>
  </>
);
const call = (action) => act(async () => action());

afterEach(() => void vi.useRealTimers());

describe.each(Object.entries(hooks))('%s', (_, hook) => {
  const open = (values, props, children = fields) =>
    renderForm({ validator: rules, defaultValues: { ...good, ...values }, ...props }, children, hook);

  const cyclic = { type: 'mine', details: {} };
  cyclic.details.again = cyclic.details;

  test.each([
    ['a number as its type', { type: 409 }],
    ['nothing in it', {}],
    ['only types', { types: { one: 'One' } }],
    ['an element as its message', { message: <b>No</b> }],
    // Later versions cannot copy it themselves.
    ...(process.env.PEERS === 'oldest' ? [['data with a cycle', cyclic]] : []),
  ])('an error with %s is listed once, and the form goes on working', async (_, error) => {
    const { form, onValid } = open();
    await call(() => form().setError('a', error));
    await type('b', 'x');
    expect(listErrors(form().formState.errors).map(({ name }) => name)).toEqual(['a']);
    await submit();
    expect(onValid).toHaveBeenCalledOnce();
  });

  test.runIf(React.Activity)('a form in a hidden Activity submits', async () => {
    const seen = vi.fn();
    const onValid = vi.fn();
    function Form() {
      seen(hook({ validator: rules, defaultValues: good }));
      return null;
    }
    const page = (mode) => (
      <React.Activity mode={mode}>
        <Form />
      </React.Activity>
    );
    const { rerender } = render(page('visible'));
    await call(() => rerender(page('hidden')));
    const [form] = seen.mock.lastCall;
    await call(() => form.handleSubmit((values) => onValid(values))());
    expect(onValid).toHaveBeenCalledExactlyOnceWith(good);
    expect(form.getErrors()).toEqual({});
  });

  test.runIf(isNewest || hook === useFluentForm)("update() keeps its row's error", async () => {
    open({ rows: [{ name: '' }] });
    await submit();
    await click('update');
    expect(shownNames()).toEqual(['rows.0.name']);
  });

  test.runIf(isNewest)("setValue with shouldValidate shows a new row's error", async () => {
    const { form } = open({ rows: [] });
    await call(() => form().setValue('rows', [{ name: '' }], { shouldValidate: true }));
    expect(shownNames()).toEqual(['rows.0.name']);
  });

  test('a cleared error stays away until its field is validated', async () => {
    const { form } = open({ a: '' });
    await submit();
    await call(() => form().clearErrors('a'));
    await type('b', 'x');
    expect(shown()).toEqual({});
    await type('a', ' ');
    await clear('a');
    expect(shownNames()).toEqual(['a']);
  });

  test("a submit drops the app's error inside a list that is too short", async () => {
    const { form } = open({ least: 2 });
    await call(() => form().setError('rows.0.name', { message: 'Mine' }));
    await submit();
    expect(shownNames()).toEqual(['rows']);
  });

  test("unregister takes a field's error with it", async () => {
    const { form } = open({ a: '' }, {}, <Field name="b" />);
    await call(() => form().register('a'));
    await submit();
    await call(() => form().unregister('a'));
    await type('b', 'x');
    expect(form().formState.errors).toEqual({});
  });

  test('a field that unregisters as it unmounts gets no error', async () => {
    const { form } = open({}, { shouldUnregister: true }, ({ watch }) => (
      <>
        {watch('b') !== 'bx' && <Field name="a" />}
        <Field name="b" />
      </>
    ));
    await call(() => form().trigger(['a', 'b']));
    await type('b', 'x');
    expect(form().formState.errors).toEqual({});
  });

  test('reset with keepErrors keeps them as they were', async () => {
    const { form } = open({ a: '' });
    await submit();
    await call(() => form().reset({ ...good, b: '' }, { keepErrors: true }));
    expect(shownNames()).toEqual(['a']);
  });

  test.each(['reset', 'resetField'])('%s through formControl leaves a blank field clean', async (method) => {
    const props = { mode: 'onChange', defaultValues: { ...good, a: '' } };
    const outside = createFormControl(props);
    renderForm({ validator: rules, mode: 'onChange', formControl: outside.formControl }, fields, hook);
    await type('a', 'x');
    await call(() => (method === 'reset' ? outside.reset() : outside.resetField('a')));
    expect([input('a').value, shown()]).toEqual(['', {}]);
  });

  test('a handler that empties a field has still succeeded', async () => {
    const { form, onValid } = open();
    onValid.mockImplementation(() => form().setValue('a', ''));
    await submit();
    expect([form().formState.isSubmitSuccessful, shown()]).toEqual([true, {}]);
  });

  test.skipIf(process.env.PEERS === 'oldest')(
    'a delayed error waits while another field is edited',
    async () => {
      open({}, { mode: 'onChange', delayError: 500 });
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      await call(() => fireEvent.change(input('a'), { target: { value: '' } }));
      await call(() => fireEvent.change(input('b'), { target: { value: 'x' } }));
      expect(shown()).toEqual({});
      await call(() => vi.advanceTimersByTimeAsync(500));
      expect(shownNames()).toEqual(['a']);
    },
  );

  test('typing in one item of a list of texts that is too short marks no other', async () => {
    const tags = ['tags.0', 'tags.1'].map((name) => <Field key={name} name={name} />);
    open({ tags: ['x', ''] }, { mode: 'onChange' }, tags);
    await clear('tags.0');
    expect(shownNames()).toEqual(['tags.0']);
  });

  test('the errors prop shows, and goes when its field is validated', async () => {
    const errors = { a: { type: 'mine', message: 'Mine' } };
    open({}, { errors, mode: 'onChange' });
    await type('b', 'x');
    expect(shown()).toEqual({ a: 'Mine' });
    await type('a', 'x');
    expect(shown()).toEqual({});
  });

  test('deps and shouldFocus do as they say', async () => {
    const children = [<Field key="a" name="a" options={{ deps: 'b' }} />, <Field key="b" name="b" />];
    const { form } = open({ b: '' }, { mode: 'onChange' }, children);
    await type('a', 'x');
    expect(shownNames()).toEqual(['b']);
    await call(() => form().trigger('b', { shouldFocus: true }));
    expect(document.activeElement).toBe(input('b'));
  });

  test("a handler's result and exception reach the caller", async () => {
    const { form } = open();
    const thrown = vi.fn();
    await call(() =>
      form()
        .handleSubmit(() => Promise.reject('No'))()
        .catch(thrown),
    );
    expect([thrown.mock.calls, form().formState.isSubmitSuccessful]).toEqual([[['No']], false]);
    expect(await act(() => form().handleSubmit(() => 7)())).toBe(
      process.env.PEERS === 'oldest' ? undefined : 7,
    );
  });
});

describe('useFluentForm', () => {
  const open = (values, props, children = fields) =>
    renderForm({ validator: rules, defaultValues: { ...good, ...values }, ...props }, children);

  test.each([['a'], [undefined]])("clearErrors(%s) ends a server's error", async (name) => {
    const { form, onValid } = open();
    await call(() => form().setServerErrors({ a: ['Taken.'] }));
    await call(() => form().clearErrors(name));
    expect(state().isValid).toBe(true);
    await submit();
    expect(onValid).toHaveBeenCalledOnce();
  });

  test("the app's own error of type server is the app's", async () => {
    const { form } = open();
    await call(() => form().setError('a', { type: 'server', message: 'Mine' }));
    await type('b', 'x');
    expect(shown()).toEqual({ a: 'Mine' });
  });

  test("an error of the app's that reads like the validator's is still left alone", async () => {
    const { form } = open({ a: '' });
    await submit();
    await type('a', 'x');
    await call(() => form().setError('a', { type: 'notEmpty', message: 'A is required.' }));
    await type('b', 'x');
    expect(shownNames()).toEqual(['a']);
  });

  test("a server's error that blocks nothing outlives a trigger, and does not fail it", async () => {
    const { form } = open();
    await call(() => form().setServerErrors({ rows: 'Odd.', '': 'Whole.' }));
    expect(await act(() => form().trigger())).toBe(true);
    expect([shown(), state().isValid]).toEqual([{ rows: 'Odd.', '': 'Whole.' }, true]);
  });

  test('the context may come from createFormControl', async () => {
    const { formControl } = createFormControl({ defaultValues: good, context: { least: 2 } });
    const least = validator((v) => v.ruleFor('a').minimumLength((_, ctx) => ctx.context.least));
    renderForm({ validator: least, formControl }, fields);
    await submit();
    expect(shownNames()).toEqual(['a']);
  });

  test("trigger('root') answers for the whole form's own error", async () => {
    const { form } = open({}, { validator: validator((v) => v.ruleFor((x) => x).must(() => false)) });
    expect([await act(() => form().trigger('root')), shownNames()]).toEqual([false, ['']]);
  });

  test('trigger shows the errors under a name that has no input', async () => {
    const nested = validator((v) => v.ruleFor('step.list').minimumCount(1));
    const { form } = open(
      { step: { list: [] } },
      { validator: nested },
      <Rows name="step.list">{() => null}</Rows>,
    );
    expect([await act(() => form().trigger('step')), shownNames()]).toEqual([false, ['step.list']]);
  });

  test('a wizard lives through an error with no message', async () => {
    const seen = vi.fn();
    function Steps({ form }) {
      seen(useWizard(form, { steps: [{ id: 'one', fields: ['a'] }] }).steps[0].hasErrors);
      return <Field name="a" />;
    }
    const { form } = open({}, {}, (made) => <Steps form={made} />);
    await call(() => form().setError('a', { type: 409 }));
    expect(seen).toHaveBeenLastCalledWith(true);
  });

  test('callbacks wait for async defaultValues', async () => {
    const logged = vi.spyOn(console, 'error');
    let arrive;
    const loading = new Promise((done) => (arrive = done));
    const ruleSets = (values) => (values.plan.paid ? 'default' : 'free');
    const { form } = renderForm({ validator: rules, ruleSets, defaultValues: () => loading }, (made) => (
      <output>{`${made.isRequired('a')}`}</output>
    ));
    await pause();
    await call(() => arrive({ ...good, plan: { paid: true } }));
    expect([state().isValid, form().isRequired('a'), logged.mock.calls]).toEqual([true, true, []]);
    logged.mockRestore();
  });

  test("the browser's validity follows a confirmation that the password has fixed", async () => {
    const passwords = validator((v) => v.ruleFor('b').equal((x) => x.a));
    open({ a: 'x', b: 'xy' }, { validator: passwords, shouldUseNativeValidation: true });
    await submit();
    expect(input('b').validity.valid).toBe(false);
    await type('a', 'y');
    expect([shown(), input('b').validity.valid]).toEqual([{}, true]);
    await type('a', 'z');
    expect(input('b').validationMessage).toBe('B must match A.');
  });

  test('isValid reaches a memoised child that watches another field, and nobody sees a made-up field', async () => {
    const Child = React.memo(function Child({ control }) {
      return <i data-testid="child">{`${useFormState({ control, name: 'b' }).isValid}`}</i>;
    });
    const { form } = open({}, {}, ({ control }) => <Child control={control} />);
    await pause();
    const keys = [];
    form().subscribe({
      formState: { errors: true },
      callback: ({ errors }) => keys.push(...Object.keys(errors)),
    });
    await call(() => form().setValue('a', ''));
    expect([document.querySelector('i').textContent, keys]).toEqual(['false', []]);
  });

  test('a submit whose check fails leaves no made-up field behind', async () => {
    const failing = validator((v) => v.ruleFor('a').mustAsync(() => Promise.reject(new Error('offline'))));
    const { form } = open({}, { validator: failing, onCheckError: () => {} });
    const keys = [];
    form().subscribe({
      formState: { errors: true },
      callback: ({ errors }) => keys.push(...Object.keys(errors)),
    });
    await submit();
    await pause();
    expect([keys, form().formState.isSubmitSuccessful]).toEqual([[], false]);
  });

  test("a submit that waits shows the other fields' errors meanwhile", async () => {
    const { ask } = manualService();
    const slow = validator((v) => {
      v.include(rules);
      v.ruleFor('a').mustAsync((a, _, ctx) => ask(a, ctx.signal));
    });
    open({ b: '' }, { validator: slow });
    await submit();
    await pause();
    expect([state().isSubmitting, shownNames()]).toEqual([true, ['b']]);
  });

  test('isValid comes back after setValue on a field with an async check', async () => {
    const slow = validator((v) => v.ruleFor('a').mustAsync(async () => true));
    const { form } = open({}, { validator: slow });
    await pause();
    await call(() => form().setValue('a', 'other'));
    await pause();
    expect(state().isValid).toBe(true);
  });

  test('the form and its methods stay the same objects', async () => {
    const { form } = open();
    const before = { ...form(), self: form() };
    await submit();
    for (const name of ['handleSubmit', 'trigger', 'reset', 'unregister', 'setServerErrors', 'self']) {
      expect({ ...form(), self: form() }[name]).toBe(before[name]);
    }
  });

  describe('a context with a member that is new on every render', () => {
    function openWith(rules) {
      let tick = 0;
      const seen = vi.fn();
      function Page({ tenant }) {
        const form = useFluentForm({
          validator: rules,
          debounceMs: 0,
          mode: 'onChange',
          context: { now: tick++, tenant },
        });
        seen(form.formState.errors.a?.message, form.formState.isValid, form.isChecking('a'));
        return <input aria-label="a" {...form.register('a')} />;
      }
      const { rerender } = render(<Page tenant={1} />);
      return { seen, setTenant: (tenant) => call(() => rerender(<Page tenant={tenant} />)) };
    }

    test.each([0, 150])(
      'ends its requests when an answer takes %i ms, and its other members still count',
      async (ms) => {
        vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
        const ask = vi.fn((_now, tenant) => new Promise((done) => setTimeout(done, ms, tenant === 1)));
        const { seen, setTenant } = openWith(
          validator((v) =>
            v.ruleFor('a').mustAsync((_, __, { context }) => ask(context.now, context.tenant)),
          ),
        );
        const settle = async () => {
          for (let i = 0; i < 20; i++) await call(() => vi.advanceTimersByTimeAsync(200));
        };
        await call(() => fireEvent.change(input('a'), { target: { value: 'x' } }));
        await settle();
        ask.mockClear();
        await settle();
        expect(ask).not.toHaveBeenCalled();
        await setTenant(2);
        await settle();
        expect(ask).toHaveBeenCalledOnce();
        expect(seen).toHaveBeenLastCalledWith('A is not valid.', false, false);
      },
    );

    test('does not render for ever when a message shows it', async () => {
      const { seen } = openWith(
        validator((v) =>
          v
            .ruleFor('a')
            .must(() => false)
            .withMessage((_, __, { context }) => `${context.now}`),
        ),
      );
      await type('a', 'x');
      await pause(20);
      expect(seen.mock.calls.length).toBeLessThan(40);
    });
  });

  test('a context that changes many times in a row is followed each time', async () => {
    const limited = validator((v) =>
      v.ruleFor('a').mustAsync(async (_, __, { context }) => context.limit % 2 === 0),
    );
    const { setProps } = open({}, { validator: limited, context: { limit: 0 } });
    await submit();
    for (let limit = 1; limit < 10; limit++) {
      await setProps({ context: { limit } });
      await pause();
      expect(shownNames()).toEqual(limit % 2 ? ['a'] : []);
    }
  });
});
