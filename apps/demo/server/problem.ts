import type { ValidationProblemDetails } from '@polyvalid/core';

export type Problem = Pick<ValidationProblemDetails, 'status' | 'title'> & Partial<ValidationProblemDetails>;

/** An RFC 9457 response. */
export function problem(details: Problem): Response {
  return new Response(JSON.stringify(details), {
    status: details.status,
    headers: { 'Content-Type': 'application/problem+json' },
  });
}
