import { expect, test } from 'vitest';
import { toProblemDetails } from './problem-details.js';

// The links are those of ASP.NET Core 10, which has none for the last two.
test.each([
  [400, 'https://tools.ietf.org/html/rfc9110#section-15.5.1'],
  [403, 'https://tools.ietf.org/html/rfc9110#section-15.5.4'],
  [409, 'https://tools.ietf.org/html/rfc9110#section-15.5.10'],
  [417, 'https://tools.ietf.org/html/rfc9110#section-15.5.18'],
  [421, 'https://tools.ietf.org/html/rfc9110#section-15.5.20'],
  [422, 'https://tools.ietf.org/html/rfc4918#section-11.2'],
  [426, 'https://tools.ietf.org/html/rfc9110#section-15.5.22'],
  [418, 'about:blank'],
  [429, 'about:blank'],
])('the status %i has the type %s', (status, type) => {
  expect(toProblemDetails({ errors: [] }, { status })).toMatchObject({ status, type });
});

test('a type that is given is kept', () => {
  expect(toProblemDetails({ errors: [] }, { status: 422, type: '/invalid' }).type).toBe('/invalid');
});
