import { validator } from '@polyvalid/core';
import { useFluentForm } from '@polyvalid/react-hook-form';
import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { UsernameStatus } from 'manual:docs/async.md/UsernameStatus';
import { Passwords } from 'manual:docs/forms.md/Passwords';
import { FormProvider } from 'react-hook-form';
import { expect, test } from 'vitest';

test('Passwords shows a warning, and an error that follows the other field', async () => {
  const { container } = render(<Passwords />);
  const [password, confirm] = container.querySelectorAll('input');
  const messages = () => screen.getAllByRole('paragraph').map(({ textContent }) => textContent);
  expect(password.getAttribute('aria-required')).toBe('true');

  await userEvent.type(password, 'short');
  await userEvent.type(confirm, 'short but longer');
  await userEvent.tab();
  expect(messages()).toEqual([expect.stringMatching(/at least 12/), expect.stringMatching(/^Confirm must/)]);
  await userEvent.type(password, ' but longer');
  expect(messages()).toEqual(['', '']);
  await userEvent.clear(password);
  expect(messages()).toEqual(['Password is required.', expect.stringMatching(/^Confirm must/)]);
});

test('UsernameStatus follows a check that is pending, fails, and then answers', async () => {
  const requests = [];
  const rules = validator((v) =>
    v
      .ruleFor('username')
      .notEmpty()
      .mustAsync(() => new Promise((resolve, reject) => requests.push({ resolve, reject }))),
  );
  // One element for every render, as in a compiled parent.
  const status = <UsernameStatus />;
  function Signup() {
    const form = useFluentForm({ validator: rules, mode: 'onChange', debounceMs: 0, onCheckError() {} });
    return (
      <FormProvider {...form}>
        <input {...form.register('username')} />
        {status}
      </FormProvider>
    );
  }
  render(<Signup />);
  const shown = () => screen.getByRole('status').textContent;
  expect(shown()).toBe('');

  await userEvent.type(screen.getByRole('textbox'), 'a');
  await waitFor(() => expect([shown(), requests.length]).toEqual(['Checking…', 1]));
  await act(async () => requests[0].reject(new Error('Offline')));
  await waitFor(() => expect(shown()).toBe('We could not check this name. Try again.'));

  await userEvent.type(screen.getByRole('textbox'), 'b');
  await waitFor(() => expect([shown(), requests.length]).toEqual(['Checking…', 2]));
  await act(async () => requests[1].resolve(true));
  await waitFor(() => expect(shown()).toBe(''));
});
