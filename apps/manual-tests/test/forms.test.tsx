import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { UsernameForm } from 'manual:docs/async.md/username-form';
import { ArticleForm } from 'manual:docs/forms.md/article-form';
import { Passwords } from 'manual:docs/forms.md/Passwords';
import { PlainForm } from 'manual:docs/forms.md/plain-form';
import { expect, test, vi } from 'vitest';
import { input, noteOf, press, type } from './page.ts';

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

test('only "Publish" asks for a body, and its error stays until that is long enough', async () => {
  const save = vi.fn();
  render(<ArticleForm save={save} />);
  await type('Title', 'Tea');
  await press('Save draft');
  await press('Publish');
  await type('Body', 'Short');
  expect(noteOf(input('Body'))).toBe('Body must be at least 20 characters long.');
  await type('Body', ', and now longer.');
  await press('Publish');
  expect(save.mock.calls).toEqual([
    [{ title: 'Tea', body: '' }, false],
    [{ title: 'Tea', body: 'Short, and now longer.' }, true],
  ]);
});

test('a plain useForm shows its error, and then submits', async () => {
  const onSave = vi.fn();
  render(<PlainForm onSave={onSave} />);
  await press('Save');
  expect(screen.getByRole('paragraph').textContent).toBe('Name is required.');
  await type('Name', 'Ann{Enter}');
  expect(onSave.mock.calls).toEqual([[{ name: 'Ann' }]]);
});

test("the name's status follows a request that is pending, fails, and then answers", async () => {
  const [requests, report] = [[], vi.fn()];
  vi.stubGlobal('fetch', () => new Promise((resolve) => requests.push(resolve)));
  const respond = (index, status) => act(async () => requests[index](new Response(null, { status })));
  render(<UsernameForm report={report} />);
  const shown = () => screen.getByRole('status').textContent;
  expect(shown()).toBe('');

  await userEvent.click(input('Username'));
  await userEvent.paste('ann');
  await waitFor(() => expect([shown(), requests.length]).toEqual(['Checking…', 1]));
  await respond(0, 500);
  await waitFor(() => expect(shown()).toBe('We could not check this name. Try again.'));
  expect(report.mock.calls).toEqual([[new Error('The name check failed: 500')]]);

  await type('Username', 'a');
  await waitFor(() => expect([shown(), requests.length]).toEqual(['Checking…', 2]));
  await respond(1, 200);
  await waitFor(() => expect([shown(), noteOf(input('Username'))]).toEqual(['', 'Username is taken.']));
});
