// @vitest-environment node
import { expect, test } from 'vitest';
import { brokenExample, SAVED_REFERENCE, savedExample, validExample } from '../src/application/examples.ts';
import { createApp } from './app.ts';
import { sampleRecords } from './records.ts';

const app = createApp(sampleRecords(0));

async function post(path: string, body: string, headers?: Record<string, string>): Promise<Response> {
  return app.request(path, {
    method: 'POST',
    body,
    headers: { 'Content-Type': 'application/json', ...headers },
  });
}

test.each([
  ['sam@example.com', true],
  [' Taken@Example.com', false],
])('the email check says whether %j is free', async (email, free) => {
  const response = await post('/api/email-checks', JSON.stringify({ email }));
  expect(await response.json()).toEqual({ free });
});

test('a valid application gets a reference', async () => {
  const response = await post('/api/applications', JSON.stringify(validExample()));
  expect(response.status).toBe(201);
  expect(await response.json()).toEqual({ reference: expect.stringMatching(/^PV-\d{8}$/) });
});

test('a saved application can be read and replaced, and an unknown one cannot', async () => {
  const put = async (reference: string, body: unknown): Promise<Response> =>
    app.request(`/api/applications/${reference}`, {
      method: 'PUT',
      body: JSON.stringify(body),
      headers: { 'Content-Type': 'application/json' },
    });
  expect(await (await app.request(`/api/applications/${SAVED_REFERENCE}`)).json()).toEqual(savedExample());
  expect(await (await put(SAVED_REFERENCE, savedExample())).json()).toEqual({ reference: SAVED_REFERENCE });
  expect((await put(SAVED_REFERENCE, brokenExample())).status).toBe(400);
  expect((await put('PV-0', savedExample())).status).toBe(404);
  expect((await app.request('/api/applications/PV-0')).status).toBe(404);
});

test('the server too requires claims only of an applicant who had any', async () => {
  const response = await post('/api/applications', JSON.stringify({ ...savedExample(), claims: undefined }));
  expect(Object.keys((await response.json()).errors)).toEqual(['claims']);
});

test('a broken one gets the form’s errors and the server’s own, without warnings or values', async () => {
  const response = await post('/api/applications', JSON.stringify(brokenExample()));
  const body = await response.text();
  expect(response.status).toBe(400);
  expect(response.headers.get('Content-Type')).toBe('application/problem+json');
  expect(Object.keys(JSON.parse(body).errors)).toEqual([
    'steps[0].lastName',
    'steps[0].email',
    'steps[1].vatNumber',
    'steps[2].coverEnd',
    'steps[3].channels[1].label',
    'steps[3].channels[2].url',
    'steps[4].cardNumber',
    'steps[2].plate',
  ]);
  expect(body).not.toContain('4242');
});

test('messages are in the language asked for', async () => {
  const response = await post('/api/applications', JSON.stringify(brokenExample()), {
    'Accept-Language': 'es-MX,en;q=0.5',
  });
  expect((await response.json()).errors['steps[2].plate']).toEqual(['Este vehículo figura como robado.']);
});

test.each([
  ['/api/applications', '{"steps":', 400, 'not valid JSON'],
  ['/api/applications', '', 400, 'not valid JSON'],
  ['/api/quotes', '{}', 404, 'no such endpoint'],
])('%s refuses %j', async (path, body, status, reason) => {
  const response = await post(path, body);
  expect(response.status).toBe(status);
  expect(await response.json()).toEqual({ status, title: expect.stringContaining(reason) });
});

const withStep = (step: unknown): unknown => ({ steps: [step], confirmed: true });
const [, , vehicle, , card] = validExample().steps;

test.each([
  ['/api/applications', null, ''],
  ['/api/applications', { steps: 'none', confirmed: true }, 'steps'],
  ['/api/applications', withStep(null), 'steps[0]'],
  ['/api/applications', withStep({ kind: 'boat' }), 'steps[0].kind'],
  ['/api/applications', withStep({ ...vehicle, plate: { $ne: null } }), 'steps[0].plate'],
  ['/api/applications', withStep({ kind: 'notifications' }), 'steps[0].channels'],
  [
    '/api/applications',
    withStep({ kind: 'notifications', channels: [{ provider: 'pigeon' }] }),
    'steps[0].channels[0]',
  ],
  ['/api/applications', withStep({ ...card, method: 'cash' }), 'steps[0].method'],
  ['/api/applications', withStep({ ...card, iban: '' }), 'steps[0].iban'],
  ['/api/email-checks', { email: 5 }, 'email'],
])('%s refuses the shape of %j at %j, and runs no rule', async (path, body, key) => {
  const response = await post(path, JSON.stringify(body));
  expect(response.status).toBe(400);
  expect((await response.json()).errors).toEqual({ [key]: [expect.stringMatching(/^Invalid /)] });
});

test('the server cleans what it is sent before its own rule sees it', async () => {
  const plates: string[] = [];
  const records = { ...sampleRecords(0), isStolen: async (plate: string) => !plates.push(plate) };
  const response = await createApp(records).request('/api/applications', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(validExample()).replace('DEMO 123', ' DEMO 123 '),
  });
  expect(response.status).toBe(201);
  expect(plates).toEqual(['DEMO 123']);
});

test('an oversized body gets 413, and another media type 415', async () => {
  expect((await post('/api/email-checks', JSON.stringify({ email: 'x'.repeat(70_000) }))).status).toBe(413);
  expect((await post('/api/email-checks', '{}', { 'Content-Type': 'text/plain' })).status).toBe(415);
});
