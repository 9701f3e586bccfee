import { isObject } from '@polyvalid/core/internal';
import { either, isCodedMessage, isText, readMessages } from './read-messages.js';

/** Longer text is a log or a stack trace, of which the start says enough. */
const MAX_LENGTH = 500;
const MARKUP_OR_BROKEN_JSON = /<[a-z!/?]|&#?\w+;|^\[?\s*\{|^\["/i;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function hasMessages(body: unknown): body is object {
  try {
    // A `message` that is alone, or has only its code, is about the request, even if the form has a field of that name.
    const size = isCodedMessage(body) ? 2 : 1;
    const isLoneMessage = isText(either(body, 'message')) && Object.keys(body as object).length === size;
    return !isLoneMessage && readMessages(body).some(({ message }) => message.trim());
  } catch {
    return false;
  }
}

/** Problem details need not have a `status`. They are given one, by which they are known once the header is gone. */
function withStatus(body: unknown, { status, headers }: Response): unknown {
  const isLabelled = /^application\/problem\+json/i.test(headers?.get('Content-Type') ?? '');
  if (!isLabelled || !isObject(body) || Array.isArray(body)) return body;
  return typeof either(body, 'status') === 'number' ? body : { ...body, status };
}

/** The text for people in a body of no known shape. */
function sentenceIn(body: unknown): string | undefined {
  const text = [body, ...['detail', 'message', 'error', 'title'].map((name) => either(body, name))]
    .filter(isText)
    .map((candidate) => candidate.trim())
    .find((candidate) => candidate && !MARKUP_OR_BROKEN_JSON.test(candidate));
  if (!text || text.length <= MAX_LENGTH) return text;
  // The cut must not leave half of an emoji.
  return `${text.slice(0, MAX_LENGTH).replace(/\p{Cs}$/u, '')}…`;
}

/**
 * Reads any failed `fetch` response as a body for `setServerErrors`, with at least one message. It never rejects, and
 * gives plain data, which a server action can return.
 *
 * JSON that `setServerErrors` knows comes as it is, but `application/problem+json` always has a `status`. Anything
 * else becomes `{ status, title, detail }`: `detail` is the server's text, cut at 500 characters. For an empty, HTML
 * or unreadable body there is none, and the English `title` shows: "The request failed (502)."
 */
export async function readProblem(response: Response): Promise<object> {
  const { status } = response;
  const body = await response.text().then(parse, () => undefined);
  const known = [withStatus(body, response), body].find(hasMessages);
  if (known) return known;
  const detail = sentenceIn(body);
  return { status, title: `The request failed${status ? ` (${status})` : ''}.`, ...(detail && { detail }) };
}
