import { shaped } from '@polyvalid/core';
import { Hono, type HonoRequest } from 'hono';
import * as s from 'valibot';
import { languageOf } from '../src/language/languages.ts';
import { TEXTS } from '../src/language/text.ts';
import { limitBody, validBody } from './json-body.ts';
import { problem } from './problem.ts';
import { sampleRecords, type Records } from './records.ts';
import { serverValidator } from './server-validator.ts';

const emailCheck = shaped(s.object({ email: s.string() }), (v) => v.ruleFor((x) => x.email).trim());

/** It uses web standards only, so the same app runs behind HTTP and inside the page. */
export function createApp(records: Records = sampleRecords()): Hono {
  const app = new Hono();
  app.use(limitBody);
  app.notFound(() => problem({ status: 404, title: 'There is no such endpoint.' }));

  app.post('/api/email-checks', async (c) => {
    const { email } = await validBody(c.req, emailCheck);
    return c.json({ free: await records.isEmailFree(email, c.req.raw.signal) });
  });

  // A real server would store what this returns.
  function validApplication(request: HonoRequest): Promise<unknown> {
    const { locale } = TEXTS[languageOf(request.header('Accept-Language'))];
    return validBody(request, serverValidator, { context: records, locale });
  }

  app.post('/api/applications', async (c) => {
    await validApplication(c.req);
    return c.json({ reference: newReference() }, 201);
  });

  app.on(['GET', 'PUT'], '/api/applications/:reference', async (c) => {
    const reference = c.req.param('reference');
    const saved = records.find(reference);
    if (!saved) return problem({ status: 404, title: 'There is no such application.' });
    if (c.req.method !== 'PUT') return c.json(saved);
    await validApplication(c.req);
    return c.json({ reference });
  });

  return app;
}

function newReference(): string {
  const digits = crypto.getRandomValues(new Uint8Array(8)).map((byte) => byte % 10);
  return `PV-${digits.join('')}`;
}
