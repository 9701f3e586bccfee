import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { InputField } from 'manual:docs/ui-libraries.md/input-field';
import { MuiSelect } from 'manual:docs/ui-libraries.md/mui-select';
import { MuiTextField } from 'manual:docs/ui-libraries.md/mui-text-field';
import { MuiWizard } from 'manual:docs/ui-libraries.md/mui-wizard';
import { CheckboxField, SelectField } from 'manual:docs/ui-libraries.md/radix-fields';
import { beforeEach, expect, test, vi } from 'vitest';
import { open } from './field-form.tsx';
import { input, noteOf, press, retype, type } from './page.ts';

// Radix uses both, and jsdom has neither.
beforeEach(() => {
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
      unobserve() {}
      disconnect() {}
    },
  );
  Element.prototype.scrollIntoView = () => {};
  return () => delete Element.prototype.scrollIntoView;
});

const required = (rule) => rule.notEmpty();

test("MUI's text field has the ARIA props on its input, and shows a loaded number", async () => {
  const { sent, load } = open(MuiTextField, (rule) => rule.asNumber().notEmpty(), {
    value: '',
    label: 'Age',
  });
  await press('Send');
  const age = screen.getByRole('textbox', { name: 'Age', description: 'Field is required.' });
  expect(document.activeElement).toBe(age);
  expect([...document.querySelectorAll('[aria-invalid=true], [aria-required=true]')]).toEqual([age]);

  await load(40);
  expect([age.value, age.labels[0].dataset.shrink]).toEqual(['40', 'true']);
  await press('Send');
  await retype('Age', '41{Enter}');
  expect(sent).toEqual([40, 41]);
});

test.each(Object.entries({ MuiSelect, SelectField }))(
  '%s takes the focus for its error, submits a choice, and shows a loaded one',
  async (_, Select) => {
    const { sent, load } = open(Select, required, { value: null, label: 'Size', options: ['S', 'L'] });
    await press('Send');
    const select = screen.getByRole('combobox', { name: /Size/, description: 'Field is required.' });
    expect([document.activeElement, select.getAttribute('aria-invalid')]).toEqual([select, 'true']);

    await userEvent.keyboard('{Enter}');
    const option = await screen.findByRole('option', { name: 'L' });
    act(() => option.focus());
    await userEvent.keyboard('{Enter}');
    await userEvent.click(await screen.findByRole('button', { name: 'Send' }));
    await load('S');
    expect(select.textContent).toBe('S');
    await press('Send');
    await load(null);
    await press('Send');
    expect(sent).toEqual(['L', 'S']);
  },
);

test("MUI's stepper marks a bad step, goes back to a field, and saves", async () => {
  const onSave = vi.fn();
  render(<MuiWizard onSave={onSave} />);
  await press('Next');
  expect(screen.getByText('Name').className).toContain('Mui-error');
  await type('Your name', 'An');
  await press('Next');
  await press('Change name');
  await userEvent.keyboard('{End}n');
  await press('Next');
  await press('Save');
  expect(onSave.mock.calls).toEqual([[{ name: 'Ann' }]]);
});

test("Radix's checkbox takes the focus for its error, and submits true", async () => {
  const { sent } = open(CheckboxField, (rule) => rule.checked(), { value: false, label: 'Agree' });
  await press('Send');
  const box = screen.getByRole('checkbox', { name: 'Agree', description: 'Field must be checked.' });
  expect(document.activeElement).toBe(box);
  await userEvent.click(box);
  await press('Send');
  expect(sent).toEqual([true]);
});

test('the styled input shows its marker, hint, error, pending check and warning', async () => {
  let answer;
  const check = () => new Promise((resolve) => (answer = resolve));
  open(InputField, (rule) => rule.notEmpty().mustAsync(check).withSeverity('warning').withMessage('Rare.'), {
    value: '',
    label: 'Name',
    hint: 'As on your card',
  });
  const name = screen.getByRole('textbox', { name: 'Name', description: 'As on your card' });
  expect([input('Name *'), name.getAttribute('aria-required')]).toEqual([name, 'true']);

  await press('Send');
  expect([noteOf(document.activeElement), name.getAttribute('aria-invalid')]).toEqual([
    'Field is required.',
    'true',
  ]);
  await userEvent.type(name, 'a');
  expect(noteOf(name)).toBe('Checking…');
  await waitFor(() => answer(false));
  await waitFor(() => expect([noteOf(name), name.getAttribute('aria-invalid')]).toEqual(['Rare.', 'false']));
});
