import fc from 'fast-check';
import { expect, test } from 'vitest';
import recorded from '../../test/fixtures/server-bodies.json' with { type: 'json' };
import { locateMessages } from './locate-messages.js';
import { readProblem } from './read-problem.js';

const FAILED = 'The request failed (502).';
const anyWording = expect.stringMatching(/\w/);
const failed = (body) => new Response(body, { status: 502 });
const shownFor = async (response) => locateMessages(await readProblem(response), { message: '', name: '' });
const atFormLevel = (...messages) => messages.map((message) => ({ path: [], message }));

test.each(recorded)(
  '$name shows as recorded',
  async ({ status, contentType, body, values, expected, mapKey }) => {
    const response = new Response(body === null ? null : JSON.stringify(body), {
      status,
      headers: contentType ? { 'Content-Type': contentType } : {},
    });
    const options = mapKey && { mapKey: (key) => key.replace(new RegExp(mapKey[0]), mapKey[1]) };
    const shown = {};
    for (const { path, message } of locateMessages(await readProblem(response), values, options)) {
      (shown[path.join('.')] ??= []).push(message);
    }
    // An empty list stands for any wording.
    const wanted = Object.entries(expected).map(([name, messages]) => [
      name,
      messages.length ? messages : [anyWording],
    ]);
    expect(shown).toEqual(Object.fromEntries(wanted));
  },
);

test.each([
  [' Sold out.\n', 'Sold out.'],
  ['"Sold out."', 'Sold out.'],
  ['[E42] Must be < 5 & > 1.', '[E42] Must be < 5 & > 1.'],
  ['{"message":"Sold out."}', 'Sold out.'],
  ['{"success":false,"code":7,"message":"Sold out."}', 'Sold out.'],
  ['{"status":400,"error":"Bad Request","path":"/orders"}', 'Bad Request'],
  ['{"error":{"code":7,"message":"Sold out."}}', 'Sold out.'],
  ['{"status":400,"title":"Bad","errors":[{"code":7}]}', 'Bad'],
  ['\ufeff{"status":409,"detail":"Sold out."}', 'Sold out.'],
])('%j shows its text at form level', async (body, message) => {
  expect(await shownFor(failed(body))).toEqual(atFormLevel(message));
});

test.each([
  '',
  ' \n',
  '<!DOCTYPE html><title>Bad gateway</title>',
  'Warning: <b>failed</b>',
  'Can&#39;t',
  '"<h1>No</h1>"',
  '{"message":"<h1>No</h1>"}',
  '{"errors":{"name":["No',
  '{"errors":{"name":[""]}}',
  '{"errors":{}}',
  '{"code":5}',
  '{}',
  '[]',
  '[{}]',
  'null',
  '0',
])('%j shows only the status', async (body) => {
  expect(await shownFor(failed(body))).toEqual(atFormLevel(FAILED));
});

test('a body that is used, broken off or missing shows that the request failed', async () => {
  const used = failed('No.');
  await used.text();
  const broken = failed(new ReadableStream({ pull: (stream) => stream.error(new Error('Reset')) }));
  expect(await shownFor(used)).toEqual(atFormLevel(FAILED));
  expect(await shownFor(broken)).toEqual(atFormLevel(FAILED));
  expect(await shownFor(Response.error())).toEqual(atFormLevel('The request failed.'));
});

test('a huge text is cut between characters', async () => {
  const shown = await shownFor(failed(`a${'😀'.repeat(500_000)}`));
  expect(shown).toEqual(atFormLevel(`a${'😀'.repeat(249)}…`));
});

test('any body gives plain data with a message', async () => {
  const key = fc.constantFrom(
    ...'errors issues status title type detail message path name reason key'.split(' '),
  );
  const json = fc.anything({ key, maxDepth: 3, maxKeys: 3 }).map((value) => JSON.stringify(value));
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.string(), json, json), async (text) => {
      const body = await readProblem(failed(text));
      expect(body).toStrictEqual(JSON.parse(JSON.stringify(body)));
      expect(locateMessages(body, {}).some(({ message }) => message.trim())).toBe(true);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  [{ title: 'A', detail: 'B' }, atFormLevel('B')],
  [{ title: 'A' }, atFormLevel('A')],
  [{ status: '403', type: 5, title: 'A', detail: 7, name: 'An extension' }, atFormLevel('A')],
  [{ title: 'A', errors: [{ detail: 'B', pointer: '#/name' }] }, [{ path: ['name'], message: 'B' }]],
  [{ name: ['B'] }, [{ path: ['name'], message: 'B' }]],
])('%j as application/problem+json shows %j, whatever fields the form has', async (body, shown) => {
  const headers = { 'Content-Type': 'Application/Problem+JSON; charset=utf-8' };
  const problem = await readProblem(new Response(JSON.stringify(body), { status: 403, headers }));
  expect(locateMessages(problem, { title: '', detail: '', name: '' })).toEqual(shown);
});

test.each(['SOLD_OUT', 'orders/sold-out', 7])('a message with the code %j shows alone', async (code) => {
  const problem = await readProblem(failed(JSON.stringify({ code, message: 'Sold out.' })));
  expect(locateMessages(problem, { code: '', message: '' })).toEqual(atFormLevel('Sold out.'));
});
