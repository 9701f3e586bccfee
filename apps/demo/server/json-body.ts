import { toProblemDetails, type Locale, type Validator } from '@polyvalid/core';
import type { HonoRequest, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { problem, type Problem } from './problem.ts';

const MAX_KILOBYTES = 64;

export const limitBody: MiddlewareHandler = bodyLimit({
  maxSize: MAX_KILOBYTES * 1024,
  onError: () => problem({ status: 413, title: `The body is larger than ${MAX_KILOBYTES} kB.` }),
});

function refuse(status: 400 | 415, details: Omit<Problem, 'status'>): never {
  throw new HTTPException(status, { res: problem({ ...details, status }) });
}

/** The request's JSON, checked and cleaned. Anything else ends the request with a 4xx that says why. */
export async function validBody<Body, Context>(
  request: HonoRequest,
  validator: Validator<Body, Context>,
  libraryOptions?: { context: Context; locale: Locale },
): Promise<Body> {
  if (!/^application\/json\s*(;|$)/i.test(request.header('Content-Type') ?? ''))
    refuse(415, { title: 'The body must be sent as application/json.' });
  const body = await request
    .json<unknown>()
    .catch(() => refuse(400, { title: 'The body is not valid JSON.' }));
  const result = await validator['~standard'].validate(body, { libraryOptions });
  return result.issues ? refuse(400, toProblemDetails(result)) : result.value;
}
