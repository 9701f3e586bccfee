import type { HonoRequest, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { problem } from './problem.ts';

const MAX_KILOBYTES = 64;

export const limitBody: MiddlewareHandler = bodyLimit({
  maxSize: MAX_KILOBYTES * 1024,
  onError: () => problem({ status: 413, title: `The body is larger than ${MAX_KILOBYTES} kB.` }),
});

function refuse(status: 400 | 415, title: string): never {
  throw new HTTPException(status, { res: problem({ status, title }) });
}

/** The request's JSON, if it has the shape wanted. Anything else ends the request with a 4xx that says why. */
export async function jsonBody<Body>(
  request: HonoRequest,
  hasShape: (value: unknown) => value is Body,
  wanted: string,
): Promise<Body> {
  if (!/^application\/json\s*(;|$)/i.test(request.header('Content-Type') ?? ''))
    refuse(415, 'The body must be sent as application/json.');
  const body = await request.json<unknown>().catch(() => refuse(400, 'The body is not valid JSON.'));
  return hasShape(body) ? body : refuse(400, `The body must be ${wanted}.`);
}
