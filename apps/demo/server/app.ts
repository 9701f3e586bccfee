import { toProblemDetails } from '@polyvalid/core';
import { Hono } from 'hono';
import { isApplication, isRecord } from '../src/application/shape.ts';
import { languageOf } from '../src/language/languages.ts';
import { TEXTS } from '../src/language/text.ts';
import { jsonBody, limitBody } from './json-body.ts';
import { problem } from './problem.ts';
import { sampleRecords, type Records } from './records.ts';
import { serverValidator } from './server-validator.ts';

function hasEmail(body: unknown): body is { email: string } {
  return isRecord(body) && typeof body.email === 'string';
}

/** It uses web standards only, so the same app runs behind HTTP and inside the page. */
export function createApp(records: Records = sampleRecords()): Hono {
  const app = new Hono();
  app.use(limitBody);
  app.notFound(() => problem({ status: 404, title: 'There is no such endpoint.' }));

  app.post('/api/email-checks', async (c) => {
    const { email } = await jsonBody(c.req, hasEmail, 'an object with an email');
    return c.json({ free: await records.isEmailFree(email, c.req.raw.signal) });
  });

  app.post('/api/applications', async (c) => {
    const application = await jsonBody(c.req, isApplication, 'an application, with steps of known kinds');
    const { locale } = TEXTS[languageOf(c.req.header('Accept-Language'))];
    const result = await serverValidator['~standard'].validate(application, {
      libraryOptions: { context: records, locale },
    });
    return result.issues ? problem(toProblemDetails(result)) : c.json({ reference: newReference() }, 201);
  });

  return app;
}

function newReference(): string {
  const digits = crypto.getRandomValues(new Uint8Array(8)).map((byte) => byte % 10);
  return `PV-${digits.join('')}`;
}
