import { validator } from '@polyvalid/core';
import { act, render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { FormProvider, useFormContext } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { click, Field, formHooks, input, Message, pause, renderForm, Rows } from './harness.js';
import { shown, state, type } from './harness.js';
import { outcome } from './outcome.js';

function Boxes({ name, values }) {
  const { register } = useFormContext();
  return (
    <>
      {values.map((value) => (
        <input
          key={value}
          aria-label={`${name} ${value}`}
          type="checkbox"
          value={value}
          {...register(name)}
        />
      ))}
      <Message name={name} />
    </>
  );
}

const toggle = (label) => userEvent.click(input(label));
const days = <Boxes name="days" values={['mon', 'tue']} />;
const needsDays = validator((v) => v.ruleFor('days').notEmpty());
const NO_DAYS = { days: 'Days must have at least one item.' };

describe.each(Object.entries(formHooks))('with %s', (_, hook) => {
  const withNote = (props, fields) =>
    renderForm(
      props,
      <>
        <Field name="note" />
        {fields}
      </>,
      hook,
    );

  test.each([[undefined], [{ days: [] }], [{ days: false }]])(
    'a required group with the defaults %j needs a tick',
    async (defaultValues) => {
      const view = renderForm({ validator: needsDays, defaultValues }, days, hook);
      expect(await outcome(view)).toEqual({ refused: NO_DAYS });
      expect(document.activeElement).toBe(input('days mon'));
      await toggle('days tue');
      expect(await outcome(view)).toEqual({ sent: { days: ['tue'] } });
      await toggle('days tue');
      expect(shown()).toEqual(NO_DAYS);
    },
  );

  test('an optional group is an empty list, for its rules and for the handler', async () => {
    const rules = validator((v) => {
      v.ruleFor('days')
        .maximumCount(1)
        .must((list) => !list.includes('sun'));
      v.ruleForEach('days').oneOf(['mon', 'tue']);
    });
    expect(await outcome(renderForm({ validator: rules }, days, hook))).toEqual({ sent: { days: [] } });
  });

  test('a lone box with a value is blank until it is ticked', async () => {
    const rules = validator((v) => v.ruleFor('terms').notEmpty());
    const view = withNote({ validator: rules }, <Boxes name="terms" values={['v2']} />);
    expect(await outcome(view)).toEqual({ refused: { terms: 'Terms is required.' } });
    await toggle('terms v2');
    expect(await outcome(view)).toEqual({ sent: { note: '', terms: 'v2' } });
    await toggle('terms v2');
    expect(shown()).toEqual({ terms: 'Terms is required.' });
  });

  test('an optional lone box with a value is undefined', async () => {
    const rules = validator((v) => v.ruleFor('gift').oneOf(['wrap']));
    const view = renderForm({ validator: rules }, <Boxes name="gift" values={['wrap']} />, hook);
    expect(await outcome(view)).toStrictEqual({ sent: { gift: undefined } });
  });

  test('asList makes a list of a group that has one box', async () => {
    const rules = validator((v) => v.ruleFor('days').asList());
    const view = renderForm({ validator: rules }, <Boxes name="days" values={['mon']} />, hook);
    expect(await outcome(view)).toEqual({ sent: { days: [] } });
    await toggle('days mon');
    expect(await outcome(view)).toEqual({ sent: { days: ['mon'] } });
  });

  test('a box with no value is a boolean, and checked() wants it ticked', async () => {
    const rules = validator((v) => {
      v.ruleFor('terms').checked();
      v.ruleFor('news').notEmpty();
    });
    const boxes = ['terms', 'news'].map((name) => <Field key={name} name={name} type="checkbox" />);
    const view = renderForm({ validator: rules }, boxes, hook);
    expect(await outcome(view)).toEqual({ refused: { terms: 'Terms must be checked.' } });
    await toggle('terms');
    expect(await outcome(view)).toEqual({ sent: { terms: true, news: false } });
  });

  test.each(['onSubmit', 'onChange', 'onBlur'])(
    'isValid follows a group while the user types elsewhere, in mode %s',
    async (mode) => {
      withNote({ validator: needsDays, mode }, days);
      await pause();
      expect(state().isValid).toBe(false);
      await type('note', 'a');
      expect(state()).toMatchObject({ isValid: false, count: 0 });
      await toggle('days mon');
      await type('note', 'b');
      expect(state().isValid).toBe(true);
    },
  );

  test('isValid follows a lone box, also after a reset', async () => {
    const rules = validator((v) => v.ruleFor('terms').notEmpty());
    const { form } = withNote({ validator: rules, mode: 'onChange' }, <Boxes name="terms" values={['v2']} />);
    await toggle('terms v2');
    expect(state().isValid).toBe(true);
    await act(async () => form().reset());
    await type('note', 'a');
    expect(state().isValid).toBe(false);
  });

  test('a condition on a group sees a list while the user types elsewhere', async () => {
    const rules = validator((v) =>
      v
        .ruleFor('note')
        .minimumLength(2)
        .unless((x) => x.days.includes('mon')),
    );
    withNote({ validator: rules, mode: 'onChange' }, days);
    await type('note', 'a');
    expect(shown()).toEqual({ note: 'Note must be at least 2 characters long.' });
  });

  test('boxes in rows are followed as rows come, move and go', async () => {
    const row = validator((v) => {
      v.ruleFor('days').notEmpty();
      v.ruleFor('role').notEmpty();
    });
    const view = withNote(
      {
        validator: validator((v) => v.ruleForEach('staff').setValidator(row)),
        defaultValues: { staff: [{}] },
        mode: 'onChange',
      },
      <Rows name="staff">
        {(name) => (
          <>
            <Boxes name={`${name}.days`} values={['mon', 'tue']} />
            <Boxes name={`${name}.role`} values={['lead']} />
          </>
        )}
      </Rows>,
    );
    await toggle('staff.0.days tue');
    await toggle('staff.0.role lead');
    expect(state().isValid).toBe(true);
    await click('add staff');
    await type('note', 'a');
    expect(state().isValid).toBe(false);
    await click('raise staff.1');
    await type('note', 'b');
    expect(state().isValid).toBe(false);
    expect(await outcome(view)).toEqual({
      refused: { 'staff.0.days': NO_DAYS.days, 'staff.0.role': 'Role is required.' },
    });
    await click('remove staff.0');
    expect(await outcome(view)).toEqual({ sent: { note: 'ab', staff: [{ days: ['tue'], role: 'lead' }] } });
  });

  test('a group that has left the page is still required', async () => {
    let isOnPage = true;
    const view = renderForm(
      { validator: needsDays },
      () => (
        <>
          <Field name="note" />
          {isOnPage ? days : <Message name="days" />}
        </>
      ),
      hook,
    );
    await pause();
    isOnPage = false;
    await view.setProps({});
    expect(await outcome(view)).toEqual({ refused: NO_DAYS });
  });
});

describe('in a form that does not read isValid, a rule on another field sees an untouched group as a list', () => {
  async function seenWith(hookName, defaultValues) {
    const useTestedForm = formHooks[hookName];
    let seen;
    const rules = validator((v) => v.ruleFor('note').custom((_, ctx) => (seen = ctx.parent.days)));
    function Form() {
      const form = useTestedForm({ validator: rules, mode: 'onChange', defaultValues });
      return (
        <FormProvider {...form}>
          <Field name="note" />
          {days}
        </FormProvider>
      );
    }
    render(<Form />);
    await type('note', 'a');
    return seen;
  }

  test('with useFluentForm', async () => {
    expect(await seenWith('useFluentForm')).toEqual([]);
  });

  test('with fluentResolver and a default', async () => {
    expect(await seenWith('fluentResolver', { days: [] })).toEqual([]);
  });

  test('but not with fluentResolver and no default, as a resolver is shown only the inputs that a call names', async () => {
    expect(await seenWith('fluentResolver')).toBe(false);
  });
});

test('a required group and a required lone box are marked as required', async () => {
  const rules = validator((v) => {
    v.ruleFor('days').notEmpty();
    v.ruleFor('terms').checked();
  });
  const { form } = renderForm(
    { validator: rules },
    <>
      {days}
      <Field name="terms" type="checkbox" />
    </>,
  );
  await pause();
  expect([form().isRequired('days'), form().isRequired('terms')]).toEqual([true, true]);
});

test("a server's error on an empty group stays until a box is ticked", async () => {
  const view = renderForm(
    { validator: validator(() => {}) },
    <>
      <Field name="note" />
      {days}
    </>,
  );
  view.onValid.mockImplementationOnce(() => view.form().setServerErrors({ Days: ['Pick a day.'] }));
  await outcome(view);
  await type('note', 'a');
  expect(shown()).toEqual({ days: 'Pick a day.' });
  await toggle('days mon');
  expect(shown()).toEqual({});
});
