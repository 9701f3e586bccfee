import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import Select from 'react-select';
import { describe, expect, test } from 'vitest';
import { formHooks, input, shown } from '../harness.js';
import { outcome } from '../outcome.js';
import { renderWidget } from './widget-form.js';

const [red, blue] = ['red', 'blue'].map((value) => ({ value, label: value }));
const select = (props) => (field) => (
  <Select {...field} aria-label="field" options={[red, blue]} isClearable {...props} />
);

async function pick(label) {
  await userEvent.click(input('field'));
  await userEvent.click(screen.getByRole('option', { name: label }));
}

describe.each(Object.entries(formHooks))('with %s', (_, hook) => {
  test('one choice is null while empty, half-typed or cleared, and otherwise the option', async () => {
    const required = { refused: { field: 'Field is required.' } };
    const view = renderWidget({ hook, start: null, rule: (r) => r.notEmpty(), draw: select() });
    expect(await outcome(view)).toEqual(required);
    expect(document.activeElement).toBe(input('field'));
    await userEvent.type(input('field'), 're');
    expect(await outcome(view)).toEqual(required);
    await pick('red');
    expect(await outcome(view)).toEqual({ sent: { field: red } });
    await userEvent.type(input('field'), '{Backspace}');
    expect(await outcome(view)).toEqual(required);
    expect(view.form().getValues('field')).toBeNull();
  });

  test('several choices are a list of options, which is empty once cleared', async () => {
    const required = { refused: { field: 'Field must have at least one item.' } };
    const rule = (r) => r.notEmpty().maximumCount(1);
    const view = renderWidget({ hook, start: [], rule, draw: select({ isMulti: true }) });
    expect(await outcome(view)).toEqual(required);
    await pick('red');
    expect(await outcome(view)).toEqual({ sent: { field: [red] } });
    await pick('blue');
    expect(shown()).toEqual({ field: 'Field must have at most 1 item.' });
    await userEvent.type(input('field'), '{Backspace}{Backspace}');
    expect(await outcome(view)).toEqual(required);
    expect(view.form().getValues('field')).toEqual([]);
  });

  test("transform checks an option's value, and the handler still gets the option", async () => {
    const rule = (r) => r.transform((option) => option?.value).oneOf(['red']);
    const view = renderWidget({ hook, start: null, rule, draw: select() });
    await pick('blue');
    expect(await outcome(view)).toEqual({ refused: { field: 'Field must be one of the choices.' } });
    await pick('red');
    expect(await outcome(view)).toEqual({ sent: { field: red } });
  });
});
