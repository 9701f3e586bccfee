import { validator } from '@polyvalid/core';
import { de } from '@polyvalid/core/locales/de';
import { act, fireEvent } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { useController } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { clear, click, Field, formHooks, input, Message, pause, renderForm, Rows } from './harness.js';
import { shown, submit, type } from './harness.js';
import { outcome } from './outcome.js';

/** An input whose value in the form is a library's object, as a picker's is. */
function ObjectField({ name, parse }) {
  const { field } = useController({ name });
  return (
    <>
      <input aria-label={name} onChange={(event) => field.onChange(parse(event.target.value))} />
      <Message name={name} />
    </>
  );
}

const enter = (name, value) => fireEvent.change(input(name), { target: { value } });
const luxon = (text) => DateTime.fromISO(text);
const dateLibraries = Object.entries({ dayjs, luxon });

describe.each(Object.entries(formHooks))('with %s', (_, hook) => {
  const render = (define, fields, props) =>
    renderForm({ validator: validator(define), ...props }, fields, hook);

  describe.each(dateLibraries)('and %s', (_, parse) => {
    test.each(['notEmpty', 'optional'])('an invalid date fails %s as notADate', async (check) => {
      const view = render((v) => v.ruleFor('day')[check](), <ObjectField name="day" parse={parse} />);
      await type('day', 'nope');
      expect(await outcome(view)).toEqual({ refused: { day: 'Day is incomplete or not a valid date.' } });
      expect(view.form().formState.errors.day.type).toBe('notADate');
    });

    test.each(dateLibraries)(
      'a date is compared with one from %s, and sent as it is',
      async (_, parseFrom) => {
        const view = render(
          (v) => v.ruleFor('to').greaterThan((x) => x.from),
          <>
            <ObjectField name="from" parse={parseFrom} />
            <ObjectField name="to" parse={parse} />
          </>,
        );
        enter('from', '2026-03-31');
        enter('to', '2026-03-31');
        expect(await outcome(view)).toEqual({ refused: { to: expect.stringMatching(/^To must be after /) } });
        enter('to', '2026-04-01');
        const { sent } = await outcome(view);
        expect(sent.to).toBeInstanceOf(parse('2026-04-01').constructor);
        expect(+sent.to).toBe(+parse('2026-04-01'));
      },
    );
  });

  test('a Luxon date that fills its cache is not asked about again', async () => {
    const isFree = vi.fn(async () => true);
    const view = render(
      (v) => v.ruleFor('day').mustAsync((day) => isFree(day)),
      <>
        <ObjectField name="day" parse={luxon} />
        <Field name="note" />
      </>,
      { defaultValues: { day: luxon('2026-03-31'), note: '' } },
    );
    await submit();
    expect(view.form().getValues('day').weekNumber).toBe(14);
    await type('note', 'a');
    await submit();
    expect(isFree).toHaveBeenCalledOnce();
    enter('day', '2026-04-01');
    await pause();
    expect(isFree).toHaveBeenCalledTimes(2);
  });

  test('a Decimal is a number', async () => {
    const view = render(
      (v) => v.ruleFor('price').greaterThan(0).precisionScale(5, 2),
      <ObjectField name="price" parse={(text) => new Decimal(text)} />,
    );
    enter('price', '10.25');
    expect(await outcome(view)).toStrictEqual({ sent: { price: new Decimal('10.25') } });
    enter('price', '10.255');
    expect(await outcome(view)).toEqual({
      refused: { price: 'Price must have at most 3 digits before the point and 2 after.' },
    });
  });

  test('long numeric text is compared exactly', async () => {
    const view = render((v) => v.ruleFor('id').lessThanOrEqualTo(9007199254740992n), <Field name="id" />);
    await type('id', '9007199254740993');
    expect(await outcome(view)).toEqual({ refused: { id: expect.stringMatching(/^Id must be at most/) } });
    await type('id', '{Backspace}2');
    expect(await outcome(view)).toEqual({ sent: { id: '9007199254740992' } });
  });

  test.each([
    ['time', '09:00:00', /^End must be later than /],
    ['text', 'soon', /^End must look like \d\d:\d\d/],
  ])('a %s input with %s is not after 09:00', async (inputType, text, message) => {
    const view = render(
      (v) => v.ruleFor('end').greaterThan((x) => x.start),
      <>
        <Field name="start" type="time" />
        <Field name="end" type={inputType} />
      </>,
    );
    enter('start', '09:00');
    enter('end', text);
    expect(await outcome(view)).toEqual({ refused: { end: expect.stringMatching(message) } });
    enter('end', '09:00:01');
    expect(await outcome(view)).toEqual({ sent: { start: '09:00', end: '09:00:01' } });
  });

  test.each([42, 20000])('an input named answers.%i is the only element of its list', async (id) => {
    const name = `answers.${id}`;
    const visited = new Set();
    const view = render(
      (v) =>
        v
          .ruleForEach('answers')
          .notEmpty()
          .custom((_, ctx) => visited.add(ctx.index)),
      <Field name={name} />,
    );
    expect(await outcome(view)).toEqual({ refused: { [name]: 'Answers is required.' } });
    await type(name, 'yes');
    const { sent } = await outcome(view);
    expect(Object.entries(sent.answers)).toEqual([[`${id}`, 'yes']]);
    expect([...visited]).toEqual([id]);
  });

  test.each([
    ['ann@example,com', undefined],
    ['ann@example..com', undefined],
    ['<ann@example.com>', undefined],
    ['mailto:ann@example.com', undefined],
    ['ann@example', 'public'],
  ])('%s fails emailAddress(%s)', async (text, kind) => {
    const view = render((v) => v.ruleFor('email').emailAddress(kind), <Field name="email" type="email" />);
    await type('email', text);
    expect(await outcome(view)).toEqual({ refused: { email: 'Email must look like name@example.com.' } });
    await clear('email');
    await type('email', 'ann@example.com');
    expect(await outcome(view)).toEqual({ sent: { email: 'ann@example.com' } });
  });

  test('a pasted zero-width space is blank', async () => {
    const view = render((v) => v.ruleFor('name').notEmpty(), <Field name="name" />);
    await userEvent.click(input('name'));
    await userEvent.paste('\u200b');
    expect(input('name').value).toBe('\u200b');
    expect(await outcome(view)).toEqual({ refused: { name: 'Name is required.' } });
  });

  test('the nameless file that FormData has for an untouched input is blank', async () => {
    const view = render((v) => v.ruleFor('scan').notEmpty(), <Field name="scan" type="file" />);
    const untouched = new FormData(input('scan').form).get('scan');
    expect([untouched.name, untouched.size]).toEqual(['', 0]);
    act(() => view.form().setValue('scan', untouched));
    expect(await outcome(view)).toEqual({ refused: { scan: 'Scan is required.' } });
  });

  test.each([
    ['en', undefined, 'Tags must have at least one item.'],
    ['de', de, de.messages['notEmpty.list'].replace('{PropertyName}', 'Tags')],
  ])('a list with no rows is worded as a list in %s', async (_, locale, message) => {
    const view = render(
      (v) => v.ruleFor('tags').notEmpty(),
      <Rows name="tags">{(row) => <Field name={`${row}.text`} />}</Rows>,
      { locale, defaultValues: { tags: [{ text: 'a' }] } },
    );
    await click('remove tags.0');
    expect(await outcome(view)).toEqual({ refused: { tags: message } });
  });
});

test("a server's error on a Luxon date outlasts a read of its week, but not another date", async () => {
  const isFree = vi.fn(async () => true);
  const { form, onValid } = renderForm(
    { validator: validator((v) => v.ruleFor('day').mustAsync((day) => isFree(day))) },
    <>
      <ObjectField name="day" parse={luxon} />
      <Field name="note" />
    </>,
  );
  onValid.mockImplementationOnce(() => form().setServerErrors({ Day: ['Booked.'] }));
  enter('day', '2026-03-31');
  await submit();
  const asked = isFree.mock.calls.length;
  expect(form().getValues('day').weekNumber).toBe(14);
  await type('note', 'a');
  expect(shown()).toEqual({ day: 'Booked.' });
  expect(isFree).toHaveBeenCalledTimes(asked);
  enter('day', '2026-04-01');
  await pause();
  expect(shown()).toEqual({});
});
