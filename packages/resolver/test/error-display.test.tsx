import { polymorphic, validator } from '@polyvalid/core';
import { de } from '@polyvalid/core/locales/de';
import { act, cleanup, fireEvent, render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { memo } from 'react';
import { renderToString } from 'react-dom/server';
import { Form, useController, useFormContext, useWatch } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { errorAt, listErrors, useFluentForm, useFluentFormContext, useWizard } from '../src/index.js';
import {
  clear,
  click,
  ControlledField,
  Field,
  input,
  pause,
  renderForm,
  Rows,
  shown,
  shownNames,
  state,
  submit,
  tab,
  type,
} from './harness.js';

const passwords = validator((v) => {
  v.ruleFor((x) => x.password).minimumLength(2);
  v.ruleFor((x) => x.confirm).equal((x) => x.password);
  v.ruleFor((x) => x.other).notEmpty();
});
const passwordProps = { validator: passwords, defaultValues: { password: '', confirm: '', other: '' } };
const passwordFields = (Input = Field) =>
  ['password', 'confirm', 'other'].map((name) => <Input key={name} name={name} />);

describe.each([Field, ControlledField])('$name', (Input) => {
  test.each(['onChange', 'onBlur', 'onTouched', 'all', 'onSubmit'])(
    'editing the password clears and restores the error on its confirmation (%s)',
    async (mode) => {
      renderForm({ ...passwordProps, mode }, passwordFields(Input));
      await type('password', 'ab');
      await type('confirm', 'abc');
      if (mode === 'onSubmit') await submit();
      const others = mode === 'onSubmit' ? { other: 'Other is required.' } : {};
      await userEvent.click(input('password'));
      expect(shown()).toEqual({ confirm: 'Confirm must match Password.', ...others });
      await type('password', 'c');
      expect(shown()).toEqual(others);
      await type('password', 'd');
      expect(shown()).toEqual({ confirm: 'Confirm must match Password.', ...others });
    },
  );

  test.each([
    ['onSubmit', [false, false, false]],
    ['onBlur', [false, true, false]],
    ['onTouched', [false, true, true]],
    ['onChange', [true, true, true]],
    ['all', [true, true, true]],
  ])('%s decides when the edited field is first marked', async (mode, expected) => {
    renderForm({ ...passwordProps, mode }, passwordFields(Input));
    const marked = [];
    await type('password', 'a');
    marked.push('password' in shown());
    await tab();
    marked.push('password' in shown());
    await type('password', 'b{Backspace}');
    marked.push('password' in shown());
    expect(marked).toEqual(expected);
    expect(shownNames()).not.toContain('other');
  });
});

test("reValidateMode 'onSubmit' leaves errors as they are until the next submit", async () => {
  renderForm({ ...passwordProps, reValidateMode: 'onSubmit' }, passwordFields());
  await submit();
  await type('password', 'ab');
  expect(shownNames()).toEqual(['password', 'other']);
  await submit();
  expect(shownNames()).toEqual(['confirm', 'other']);
});

test('delayError still delays', async () => {
  renderForm({ ...passwordProps, mode: 'onChange', delayError: 60_000 }, passwordFields());
  await type('password', 'a');
  expect(shown()).toEqual({});
});

test("the app's own errors are left alone", async () => {
  const { form } = renderForm({ ...passwordProps, mode: 'onChange' }, passwordFields());
  await type('other', 'x');
  await act(async () => form().setError('other', { type: 'custom', message: 'Mine' }));
  await type('password', 'ab');
  expect(shown()).toEqual({ other: 'Mine' });
});

test('a reset makes fields quiet again', async () => {
  const { form } = renderForm({ ...passwordProps, mode: 'onChange' }, passwordFields());
  await submit();
  await act(async () => form().reset());
  await type('password', 'ab');
  expect(shown()).toEqual({});
});

test('new values make fields quiet again', async () => {
  const { setProps } = renderForm(
    { validator: passwords, values: passwordProps.defaultValues },
    passwordFields(),
  );
  await submit();
  await setProps({ values: { password: 'x', confirm: '', other: '' } });
  await pause();
  expect(shown()).toEqual({});
});

test('two fields, each required when the other is blank, and a whole-form rule follow after a submit', async () => {
  const rules = validator((v) => {
    v.ruleFor('a')
      .notEmpty()
      .when((x) => !x.b);
    v.ruleFor('b')
      .notEmpty()
      .when((x) => !x.a);
    v.ruleFor((x) => x).must((x) => !!(x.a || x.b));
  });
  renderForm(
    { validator: rules, defaultValues: { a: 'x', b: '' } },
    ['a', 'b'].map((name) => <Field key={name} name={name} />),
  );
  await submit();
  await clear('a');
  expect(shownNames()).toEqual(['a', 'b', '']);
  await type('b', 'y');
  expect(state()).toMatchObject({ count: 0, isValid: true });
});

describe('rows', () => {
  const uniqueNames = validator((v) => {
    v.ruleFor('rows').unique((row) => row.name);
    v.ruleForEach('rows').childRules((row) => row.ruleFor('name').notEmpty());
  });
  const rows = (
    <Rows name="rows" blank={{ name: '' }}>
      {(row) => <Field name={`${row}.name`} />}
    </Rows>
  );
  const named = (...names) => ({ rows: names.map((name) => ({ name })) });

  test('renaming the other row clears a duplicate, which returns with the clash', async () => {
    renderForm({ validator: uniqueNames, defaultValues: named('a', 'a') }, rows);
    await submit();
    expect(shown()).toEqual({ 'rows.1.name': 'Name is already in the list.' });
    await type('rows.0.name', 'b');
    expect(shown()).toEqual({});
    await type('rows.0.name', '{Backspace}');
    expect(shownNames()).toEqual(['rows.1.name']);
    await click('remove rows.0');
    expect(shown()).toEqual({});
  });

  test('new and untouched rows stay quiet, also at an index where a checked row stood', async () => {
    renderForm({ validator: uniqueNames, mode: 'onChange', defaultValues: named('a', '') }, rows);
    await clear('rows.0.name');
    await click('raise rows.1');
    expect(shownNames()).toEqual(['rows.1.name']);
    await click('remove rows.1');
    await click('add rows');
    expect(shown()).toEqual({});
  });

  const payments = validator((v) =>
    v.ruleForEach('rows').setValidator(
      polymorphic().on('kind', {
        card: validator((card) => card.ruleFor('number').notEmpty()),
        bank: validator((bank) => bank.ruleFor('iban').notEmpty()),
      }),
    ),
  );

  function Payment({ row, replace }) {
    const { register } = useFormContext();
    const field = useWatch({ name: `${row}.kind` }) === 'card' ? 'number' : 'iban';
    return (
      <>
        <select aria-label="kind" {...register(`${row}.kind`)}>
          <option>card</option>
          <option>bank</option>
        </select>
        <button type="button" onClick={replace}>
          replace
        </button>
        <Field key={field} name={`${row}.${field}`} />
      </>
    );
  }

  test.each([
    ['a select', () => userEvent.selectOptions(input('kind'), 'bank'), false],
    ['a select, with shouldUnregister', () => userEvent.selectOptions(input('kind'), 'bank'), true],
    ['update()', () => click('replace'), false],
  ])(
    'switching from card to bank with %s drops the card errors and leaves the bank quiet',
    async (_, change, shouldUnregister) => {
      const { onValid } = renderForm(
        {
          validator: payments,
          shouldUnregister,
          defaultValues: { rows: [{ kind: 'card', number: '', iban: '' }] },
        },
        <Rows name="rows">
          {(row, index, list) => (
            <Payment row={row} replace={() => list.update(index, { kind: 'bank', iban: '' })} />
          )}
        </Rows>,
      );
      await submit();
      expect(shownNames()).toEqual(['rows.0.number']);
      await change();
      expect(state()).toMatchObject({ count: 0, isValid: false });
      await type('rows.0.iban', 'DE1');
      await submit();
      expect(onValid).toHaveBeenCalledOnce();
    },
  );

  test.each(['onChange', 'onSubmit'])(
    'a keystroke among 200 rows renders only rows whose error changed (%s)',
    async (mode) => {
      const rendered = vi.fn();
      const Row = memo(function Row({ control, index }) {
        const { field, fieldState } = useController({ control, name: `rows.${index}.name` });
        rendered(index);
        return (
          <>
            <input aria-label={`row ${index}`} {...field} />
            {fieldState.error && <p data-error={index} />}
          </>
        );
      });
      const names = Array.from({ length: 200 }, (_, i) => (i === 150 ? 'n3' : `n${i}`));
      function Table() {
        const form = useFluentForm({ validator: uniqueNames, mode, defaultValues: named(...names) });
        return (
          <form onSubmit={form.handleSubmit(() => {})}>
            {names.map((_, index) => (
              <Row key={index} control={form.control} index={index} />
            ))}
            <button>submit</button>
            {form.formState.isValid && 'valid'}
          </form>
        );
      }
      render(<Table />);
      await submit();
      await userEvent.click(input('row 3'));
      for (const [key, errors] of [
        ['x', []],
        ['{Backspace}', ['150']],
      ]) {
        rendered.mockClear();
        await userEvent.keyboard(key);
        expect(shownNames()).toEqual(errors);
        expect(new Set(rendered.mock.calls.flat())).toEqual(new Set([3, 150]));
      }
    },
    20_000,
  );
});

describe('warnings and required markers', () => {
  const rules = validator((v) => {
    v.ruleFor('age').lessThan(90).withSeverity('warning').withMessage('Sure?');
    v.ruleFor('guardian')
      .notEmpty()
      .when((x) => x.age < 18);
  });
  const props = { validator: rules, defaultValues: { age: '9', guardian: '' } };

  const Notes = memo(function Notes() {
    const { warningAt, isRequired } = useFluentFormContext();
    return (
      <>
        {warningAt('age') && <p data-error="warning">{warningAt('age').message}</p>}
        {isRequired('guardian') && <p data-error="required" />}
      </>
    );
  });

  test('they follow the values deep under FormProvider, and a warning does not stop a submit', async () => {
    const { onValid, form } = renderForm(
      props,
      <>
        <Field name="age" />
        <Notes />
      </>,
    );
    expect(shownNames()).toEqual(['required']);
    await type('age', '9');
    expect(shown()).toEqual({ warning: 'Sure?' });
    expect(form().warningAt('age')).toEqual({ type: 'lessThan', message: 'Sure?', severity: 'warning' });
    expect(form().getFailures()).toMatchObject([{ propertyName: 'age', severity: 'warning' }]);
    expect(state().isValid).toBe(true);
    await submit();
    expect(onValid).toHaveBeenCalledOnce();
  });

  test('a component that reads a warning renders only when it changes', async () => {
    const rendered = vi.fn();
    function Age() {
      const { register, warningAt } = useFluentForm(props);
      rendered(warningAt('age')?.message);
      return <input aria-label="age" {...register('age')} />;
    }
    render(<Age />);
    await type('age', '9');
    expect(rendered).toHaveBeenLastCalledWith('Sure?');
    rendered.mockClear();
    await type('age', '99');
    expect(rendered).not.toHaveBeenCalled();
  });

  test('the hooks render on a server', () => {
    function Page() {
      const form = useFluentForm(props);
      const wizard = useWizard(form, { steps: [{ id: 'one', fields: ['age'] }] });
      return `${form.isRequired('guardian')} ${wizard.steps[0].status} ${errorAt(form.formState.errors, 'age')?.message}`;
    }
    expect(renderToString(<Page />)).toBe('true current undefined');
  });

  test('useFluentFormContext says what it is missing', () => {
    expect(() => renderToString(<Notes />)).toThrow(/needs a <FormProvider>/);
  });
});

test('a new locale translates the errors in place, and shows no new ones', async () => {
  const { setProps } = renderForm({ ...passwordProps, mode: 'onChange' }, passwordFields());
  await type('password', 'a');
  await setProps({ locale: { ...de, fields: { password: 'Passwort' } } });
  const [translated] = passwords.validate(
    { password: 'a' },
    { locale: { ...de, fields: { password: 'Passwort' } } },
  ).errors;
  expect(translated.errorMessage).toMatch(/Passwort.*Zeichen/);
  expect(shown()).toEqual({ password: translated.errorMessage });
});

test('a new context refreshes the errors and isValid', async () => {
  const rules = validator((v) => v.ruleFor('amount').lessThan((_, ctx) => ctx.context.limit));
  const { setProps } = renderForm(
    { validator: rules, context: { limit: 5 }, defaultValues: { amount: 7 } },
    <Field name="amount" />,
  );
  await submit();
  await setProps({ context: { limit: 6 } });
  expect(shown()).toEqual({ amount: 'Amount must be less than 6.' });
  await setProps({ context: { limit: 10 } });
  expect(state()).toMatchObject({ count: 0, isValid: true });
});

test('a context that is new on every render does not make the form render for ever', async () => {
  const rendered = vi.fn();
  function Page() {
    const form = useFluentForm({ ...passwordProps, context: { random: Math.random(), log: () => {} } });
    rendered(form.formState.errors, form.formState.isValid, form.formState.isValidating);
    return null;
  }
  render(<Page />);
  await pause(20);
  expect(rendered.mock.calls.length).toBeLessThan(20);
});

test('saving a draft and publishing each use their own rule sets', async () => {
  const rules = validator((v) => {
    v.ruleFor('title').notEmpty();
    v.ruleSet('publish', () => v.ruleFor('body').notEmpty());
  });
  const publish = vi.fn();
  const { onValid } = renderForm({ validator: rules, defaultValues: { title: 'T', body: '' } }, (form) => (
    <>
      <Field name="title" />
      <Field name="body" />
      <button type="button" onClick={form.handleSubmit(publish, undefined, { ruleSets: '*' })}>
        publish
      </button>
    </>
  ));
  await click('publish');
  await type('title', 'x');
  expect(shownNames()).toEqual(['body']);
  await submit();
  expect(onValid).toHaveBeenCalledOnce();
  expect(shown()).toEqual({});
  expect(publish).not.toHaveBeenCalled();
  await type('body', 'x');
  await click('publish');
  expect(publish).toHaveBeenCalledOnce();
});

test('resetField makes that field quiet again', async () => {
  const { form } = renderForm({ ...passwordProps, mode: 'onChange' }, passwordFields());
  await type('password', 'a');
  await act(async () => form().resetField('password'));
  expect(shown()).toEqual({});
});

test('a delayed error that is out of date when it lands is taken back', async () => {
  renderForm({ ...passwordProps, mode: 'onChange', delayError: 30 }, passwordFields());
  await act(async () => void fireEvent.change(input('confirm'), { target: { value: 'ab' } }));
  await act(async () => void fireEvent.change(input('password'), { target: { value: 'ab' } }));
  await pause(60);
  expect(shown()).toEqual({});
});

test("the app's error under root outlives a whole-form error", async () => {
  const rules = validator((v) => v.ruleFor((x) => x).must((x) => !!x.a));
  const { form } = renderForm({ validator: rules }, <Field name="a" />);
  await submit();
  await act(async () => form().setError('root.offline', { message: 'Mine' }));
  await type('a', 'x');
  expect(listErrors(form().formState.errors)).toMatchObject([
    { name: 'root.offline', error: { message: 'Mine' } },
  ]);
});

test('a new validator, and enabling the form, refresh it', async () => {
  const { setProps } = renderForm(passwordProps, passwordFields());
  await submit();
  await setProps({ validator: validator(() => {}) });
  expect(state()).toMatchObject({ count: 0, isValid: true });

  cleanup();
  const disabled = renderForm({ validator: validator(() => {}), disabled: true }, null);
  await disabled.setProps({ disabled: false });
  expect(state().isValid).toBe(true);
});

test('a submit through <Form> waits for a check on a field that is not mounted', async () => {
  const rules = validator((v) => v.ruleFor('hidden').mustAsync(async () => true));
  const onSubmit = vi.fn();
  function Page() {
    const { control, register } = useFluentForm({ validator: rules, debounceMs: 0 });
    return (
      <Form control={control} onSubmit={onSubmit}>
        <input {...register('a')} />
        <button>submit</button>
      </Form>
    );
  }
  render(<Page />);
  await submit();
  expect(onSubmit).toHaveBeenCalledOnce();
});
