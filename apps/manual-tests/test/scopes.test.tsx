import { polymorphic, validator } from '@polyvalid/core';
import { useFluentForm } from '@polyvalid/react-hook-form';
import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Meal } from 'manual:docs/scopes.md/choices';
import { Guests } from 'manual:docs/scopes.md/guests';
import { StyledField } from 'manual:docs/scopes.md/styled-field';
import { expect, test, vi } from 'vitest';
import { input, noteOf, press, type } from './page.ts';

/** Renders a form around a component that is given the scope of `field`, and returns the submit handler. */
function open(Component, rules, { value, ...props } = {}) {
  const onValid = vi.fn();
  const form = validator((v) => rules(v.ruleFor('field'), v));
  function Form() {
    const { scope, handleSubmit } = useFluentForm({
      validator: form,
      defaultValues: { field: value },
      debounceMs: 0,
    });
    return (
      <form onSubmit={handleSubmit(({ field }) => onValid(field))}>
        <Component scope={scope.at('field')} {...props} />
        <button>Send</button>
      </form>
    );
  }
  render(<Form />);
  return onValid;
}

test('the radio buttons show their error on the group, and submit a choice', async () => {
  const onValid = open(Meal, (rule) => rule.notEmpty());
  await press('Send');
  expect(noteOf(screen.getByRole('group', { name: 'Meal' }))).toBe('Field is required.');
  await userEvent.click(input('Vegan'));
  await press('Send');
  expect(onValid.mock.calls).toEqual([['vegan']]);
});

test('the styled field shows its marker, hint, error, pending check and warning', async () => {
  let answer;
  const check = () => new Promise((resolve) => (answer = resolve));
  open(StyledField, (rule) => rule.notEmpty().mustAsync(check).withSeverity('warning').withMessage('Rare.'), {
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

test("the guests switch kind within their rows, and show the list's own error", async () => {
  const guest = polymorphic().on('kind', {
    adult: validator((v) => v.ruleFor('email').notEmpty()),
    child: validator((v) => v.ruleFor('guardian').notEmpty()),
  });
  const rules = (rule, v) => [rule.notEmpty(), v.ruleForEach('field').setValidator(guest)];
  const onValid = open(Guests, rules, { value: [] });
  const list = screen.getByRole('group', { name: 'Guests' });
  await press('Send');
  expect(noteOf(list)).toMatch(/^Field /);

  await press('Add a guest');
  await press('Add a guest');
  await userEvent.type(screen.getAllByLabelText('Name')[1], 'Second');
  await userEvent.type(screen.getAllByLabelText('Email')[1], 'a@example.com');
  await userEvent.click(screen.getAllByLabelText('child')[1]);
  await userEvent.click(screen.getAllByRole('button', { name: 'Remove' })[0]);
  await press('Send');
  expect([noteOf(list), noteOf(input('Guardian'))]).toEqual(['', 'Guardian is required.']);

  await type('Guardian', 'First{Enter}');
  await userEvent.click(input('adult'));
  await press('Send');
  expect(onValid.mock.calls).toStrictEqual([
    [[{ kind: 'child', name: 'Second', guardian: 'First' }]],
    [[{ kind: 'adult', name: 'Second', email: 'a@example.com' }]],
  ]);
});
