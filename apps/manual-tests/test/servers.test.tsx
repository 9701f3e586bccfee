import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { signUp } from 'manual:docs/servers.md/signup-action';
import { SignupByAction } from 'manual:docs/servers.md/signup-by-action';
import { SignupByFetch } from 'manual:docs/servers.md/signup-by-fetch';
import { app } from 'manual:docs/servers.md/signup-route';
import { signups } from 'manual:docs/servers.md/signups';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { input, press, retype, type } from './page.ts';

const ANN = { email: 'ann@example.com', seats: 3, news: true };
const TAKEN = 'This address is taken.';

const onScreen = () => [input('Email').value, input('Seats').value, input('News').checked];
const send = () => press('Sign up');

async function fillIn(email, seats) {
  await retype('Email', email);
  await retype('Seats', seats);
  await userEvent.click(input('News'));
}

beforeEach(() => {
  signups.length = 0;
  vi.stubGlobal('fetch', (path, request) => app.request(path, request));
});

describe('the route', () => {
  const post = (body) =>
    app.request('/api/signups', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });

  test('hands its handler values of their type, and no others', async () => {
    const response = await post({ email: ' ann@example.com ', seats: '3', isAdmin: true });
    expect(response.status).toBe(204);
    expect(signups).toStrictEqual([{ ...ANN, news: false }]);
  });

  test('refuses with the problem details that the page shows', async () => {
    const response = await post({ ...ANN, seats: 11 });
    expect(response.headers.get('Content-Type')).toBe('application/problem+json');
    expect(await response.json()).toEqual({
      type: 'https://tools.ietf.org/html/rfc9110#section-15.5.1',
      title: 'The request has invalid values.',
      status: 400,
      errors: { seats: ['Seats must be from 1 to 10.'] },
    });
  });

  test.each([
    [{ ...ANN, email: { $ne: null } }, ['email']],
    [{ ...ANN, seats: true, news: 'perhaps' }, ['seats', 'news']],
    [{}, ['email', 'seats']],
    [null, ['']],
  ])('refuses the shape of %j', async (body, keys) => {
    const response = await post(body);
    expect(response.status).toBe(400);
    expect(Object.keys((await response.json()).errors)).toEqual(keys);
    expect(signups).toEqual([]);
  });
});

describe.each(Object.entries({ SignupByFetch, SignupByAction }))('%s', (_, Form) => {
  test('refuses bad values in the browser, and saves good ones as their type', async () => {
    render(<Form />);
    await fillIn(' ann@example.com ', '11');
    await send();
    await screen.findByText('Seats must be from 1 to 10.');
    expect(document.activeElement).toBe(input('Seats'));
    await retype('Seats', '3');
    await send();
    await waitFor(() => expect(signups).toStrictEqual([ANN]));
    expect(onScreen()).toEqual([' ann@example.com ', '3', true]);
  });

  test("shows each of the server's refusals until an edit, and keeps what was entered", async () => {
    signups.push(ANN);
    render(<Form />);
    await fillIn(ANN.email, '2');
    for (const email of [ANN.email, `${ANN.email} `]) {
      await send();
      await screen.findByText(TAKEN);
      expect(onScreen()).toEqual([email, '2', true]);
      await type('Email', ' ');
      expect(screen.queryByText(TAKEN)).toBeNull();
    }
    await retype('Email', 'bob@example.com');
    await send();
    await waitFor(() => expect(signups).toStrictEqual([ANN, { ...ANN, email: 'bob@example.com', seats: 2 }]));
  });
});

test("a gateway's error page shows as a sentence", async () => {
  vi.stubGlobal('fetch', async () => new Response('<h1>Bad gateway</h1>', { status: 502 }));
  render(<SignupByFetch />);
  await fillIn(ANN.email, '3');
  await send();
  expect(await screen.findByText('The request failed (502).')).toBeTruthy();
});

test('the action answers a post that no script has checked with its errors and what was entered', async () => {
  render(<SignupByAction />);
  await fillIn(' ann ', '11');
  expect(await signUp(undefined, new FormData(input('Email').form))).toEqual({
    entered: { email: ' ann ', seats: '11', news: 'on' },
    errors: { email: ['Email must look like name@example.com.'], seats: ['Seats must be from 1 to 10.'] },
  });
  expect(signups).toEqual([]);
});

test.each(['', ' '])('the action does not take %j for a number', async (seats) => {
  const { errors } = await signUp(undefined, new URLSearchParams({ email: ANN.email, seats }));
  expect(errors).toEqual({ seats: ['Seats is required.'] });
});

test("the action gets the pressed button's name and value", async () => {
  render(<SignupByAction />);
  Object.assign(screen.getByRole('button'), { name: 'news', value: 'true' });
  await type('Email', ANN.email);
  await retype('Seats', '3');
  await send();
  await waitFor(() => expect(signups).toStrictEqual([ANN]));
});
