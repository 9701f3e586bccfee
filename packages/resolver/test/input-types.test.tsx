// The table in docs/inputs.md, for HTML inputs. The widgets' rows are in widgets/.
import { fileType, validator } from '@polyvalid/core';
import { fireEvent } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { describe, expect, test } from 'vitest';
import { Field, formHooks, input, Message, pause, renderForm } from './harness.js';
import { outcome } from './outcome.js';

const INVALID_DATE = new Date(NaN);
const REQUIRED = { refused: { field: 'Field is required.' } };
const sent = (field) => ({ sent: { field } });
const refused = (message) => ({ refused: { field: expect.stringContaining(message) } });

async function enter(value) {
  fireEvent.change(input('field'), { target: { value } });
  await pause();
}

const textRow = (type, rule, good, bad, message) => ({ type, rule, good, bad, message, gives: good });

/** `good` and `bad` are the input's text, and `gives` is what the handler gets for `good`. */
const rows = [
  ...['text', 'search', 'tel', 'password'].map((type) => ({
    ...textRow(type, (r) => r.trim().minimumLength(2), ' ab ', ' a ', 'at least 2'),
    gives: 'ab',
  })),
  textRow('email', (r) => r.emailAddress('public'), 'ann@example.com', 'ann@', 'must look like'),
  textRow('url', (r) => r.url(), 'https://example.com', 'example', 'must look like'),
  { ...textRow('text', (r) => r.asNumber(), '1.5', '1e', 'must be a number'), gives: 1.5 },
  { ...textRow('number', (r) => r.asNumber().integer(), '3', '1.5', 'whole number'), gives: 3 },
  { ...textRow('number', (r) => r.integer(), '3', '1.5', 'whole number'), option: 'valueAsNumber', gives: 3 },
  textRow('date', (r) => r.greaterThan('2026-03-30'), '2026-03-31', '2026-03-30', 'after'),
  {
    ...textRow('date', (r) => r.asDate().greaterThan('2026-03-30'), '2026-03-31', '0020-03-31', 'after'),
    gives: new Date(2026, 2, 31),
  },
  {
    ...textRow('date', (r) => r.greaterThan('2026-03-01'), '2026-03-31', '2026-02-01', 'after'),
    option: 'valueAsDate',
    gives: new Date('2026-03-31T00:00Z'),
  },
  ...[undefined, 'valueAsDate'].map((option) => ({
    type: 'datetime-local',
    option,
    rule: (r) => r.asDate().greaterThan('2026-03-31T09:00'),
    good: '2026-03-31T09:30',
    bad: '2026-03-31T09:00',
    message: 'after',
    gives: new Date(2026, 2, 31, 9, 30),
  })),
  textRow('time', (r) => r.greaterThan('09:00'), '09:30', '09:00:00', 'later than'),
  textRow('month', (r) => r.greaterThan('2026-02'), '2026-03', '2025-12', 'later than'),
  textRow('week', (r) => r.greaterThan('2026-W09'), '2026-W14', '2025-W52', 'later than'),
].map((row) => ({ option: undefined, ...row }));

describe.each(Object.entries(formHooks))('with %s', (_, hook) => {
  const render = (rule, fields) =>
    renderForm({ validator: validator((v) => rule(v.ruleFor('field'))) }, fields, hook);
  const renderInput = (rule, type, option) =>
    render(rule, <Field name="field" type={type} options={option && { [option]: true }} />);

  describe.each(rows)('$type, $option, with $good', ({ type, option, rule, good, bad, message, gives }) => {
    test('is required while empty or cleared, refused when wrong, and sent when right', async () => {
      const view = renderInput((r) => rule(r.cascade('stop').notEmpty()), type, option);
      expect(await outcome(view)).toEqual(REQUIRED);
      await enter(bad);
      expect(await outcome(view)).toEqual(refused(message));
      await enter(good);
      expect(await outcome(view)).toEqual(sent(gives));
      await enter('');
      expect(await outcome(view)).toEqual(REQUIRED);
    });

    test('may be left empty under optional()', async () => {
      expect(await outcome(renderInput((r) => rule(r.optional()), type, option))).toHaveProperty('sent');
    });
  });

  test.each([
    ['number', undefined, '', 'asNumber'],
    ['number', 'valueAsNumber', NaN, 'asNumber'],
    ['date', undefined, '', 'asDate'],
    ['date', 'valueAsDate', INVALID_DATE, 'asDate'],
  ])('an empty %s input with %s holds %s, which %s sends as undefined', async (type, option, held, step) => {
    const view = renderInput((r) => r[step](), type, option);
    expect(await outcome(view)).toEqual(sent(undefined));
    expect(view.form().getValues('field')).toEqual(held);
  });

  test.each([
    ['text', 'valueAsNumber', '1,5', NaN],
    ['date', 'valueAsNumber', '2026-03-31', NaN],
    ['datetime-local', 'valueAsNumber', '2026-03-31T09:30', NaN],
    ['time', 'valueAsNumber', '09:30', NaN],
    ['month', 'valueAsNumber', '2026-03', NaN],
    ['week', 'valueAsNumber', '2026-W14', NaN],
    ['color', 'valueAsNumber', '#ff0000', NaN],
    ['text', 'valueAsDate', '31.03.2026', INVALID_DATE],
    ['time', 'valueAsDate', '09:30', INVALID_DATE],
    ['week', 'valueAsDate', '2026-W14', INVALID_DATE],
  ])('a %s input with %s turns %s into a blank', async (type, option, text, held) => {
    const view = renderInput((r) => r.notEmpty(), type, option);
    await enter(text);
    expect(view.form().getValues('field')).toEqual(held);
    expect(await outcome(view)).toEqual(REQUIRED);
  });

  test('a month with valueAsDate is midnight UTC on its first day', async () => {
    const view = renderInput((r) => r.notEmpty(), 'month', 'valueAsDate');
    await enter('2026-03');
    expect(await outcome(view)).toEqual(sent(new Date('2026-03-01T00:00Z')));
  });

  test.each([
    ['range', undefined, (r) => r.asNumber(), 50],
    ['range', 'valueAsNumber', (r) => r, 50],
    ['color', undefined, (r) => r, '#000000'],
  ])('an untouched %s input with %s is not blank', async (type, option, rule, gives) => {
    expect(await outcome(renderInput((r) => rule(r).notEmpty(), type, option))).toEqual(sent(gives));
  });

  describe.each([[undefined], ['valueAsNumber'], ['valueAsDate']])('and the option %s', (option) => {
    const options = option && { [option]: true };
    const withMessage = (draw) => (form) => (
      <>
        {draw(form.register('field', options))}
        <Message name="field" />
      </>
    );

    test('radio buttons give null, and then text', async () => {
      const radios = (props) =>
        ['1', '2'].map((value) => (
          <input key={value} aria-label={value} type="radio" value={value} {...props} />
        ));
      const view = render((r) => r.asNumber().notEmpty(), withMessage(radios));
      expect(await outcome(view)).toEqual(REQUIRED);
      expect(view.form().getValues('field')).toBeNull();
      await userEvent.click(input('2'));
      expect(await outcome(view)).toEqual(sent(2));
    });

    test('a checkbox gives a boolean', async () => {
      const view = renderInput((r) => r.checked(), 'checkbox', option);
      expect(await outcome(view)).toEqual(refused('must be checked'));
      await userEvent.click(input('field'));
      expect(await outcome(view)).toEqual(sent(true));
    });

    test('a multiple select gives a list of text', async () => {
      const select = (props) => (
        <select aria-label="field" multiple {...props}>
          <option>1</option>
          <option>2</option>
        </select>
      );
      const view = render((r) => r.notEmpty(), withMessage(select));
      expect(await outcome(view)).toEqual(refused('at least one item'));
      await userEvent.selectOptions(input('field'), ['1', '2']);
      expect(await outcome(view)).toEqual(sent(['1', '2']));
    });

    test('a file input gives a file list', async () => {
      const view = renderInput((r) => r.notEmpty().use(fileType('.pdf')), 'file', option);
      expect(await outcome(view)).toEqual(REQUIRED);
      await userEvent.upload(input('field'), new File(['a'], 'scan.txt'));
      expect(await outcome(view)).toEqual(refused('scan.txt is the wrong type of file'));
      await userEvent.upload(input('field'), new File(['a'], 'scan.pdf'));
      expect((await outcome(view)).sent.field[0].name).toBe('scan.pdf');
    });
  });

  test('a select gives the text of its option', async () => {
    const view = render(
      (r) => r.notEmpty(),
      (form) => (
        <>
          <select aria-label="field" {...form.register('field')}>
            <option value="">Choose</option>
            <option>red</option>
          </select>
          <Message name="field" />
        </>
      ),
    );
    expect(await outcome(view)).toEqual(REQUIRED);
    await userEvent.selectOptions(input('field'), 'red');
    expect(await outcome(view)).toEqual(sent('red'));
  });
});
