import { isObject } from '@polyvalid/core/internal';
import { member } from '../values/member.js';

/** A message, with the server's own key for its field, if it gave one. */
export interface ServerMessage {
  key?: string | undefined;
  message: string;
}

/** Whether a server's key names a field of the form. */
type FieldTest = (key: string) => boolean;

/** The members of RFC 9457 that hold text. All are optional, as `status` is. */
const PROBLEM_TEXTS = ['type', 'title', 'detail', 'instance'];

export const isText = (value: unknown): value is string => typeof value === 'string';

/** A member by its name in camelCase or PascalCase. */
export function either(holder: unknown, name: string): unknown {
  return member(holder, name) ?? member(holder, name[0]!.toUpperCase() + name.slice(1));
}

/** A segment of a Standard Schema path, quoted if `parsePath` would split or skip it. */
function segmentText(segment: unknown): string {
  const key = String(isObject(segment) ? segment.key : segment);
  return /^[^.[\]]+$/.test(key) ? key : `[${JSON.stringify(key)}]`;
}

function messageOf(failure: unknown): unknown {
  if (isText(failure)) return failure;
  return ['errorMessage', 'message', 'reason', 'detail'].map((name) => either(failure, name)).find(isText);
}

function keyOf(failure: unknown): string | undefined {
  const given =
    either(failure, 'propertyName') ??
    either(failure, 'pointer') ??
    // JSON:API has the pointer under `source`.
    member(member(failure, 'source'), 'pointer') ??
    member(failure, 'path') ??
    // FastEndpoints writes `name` and `reason`. Beside `message`, a `name` is more likely an error's class.
    (either(failure, 'reason') && either(failure, 'name'));
  const key = Array.isArray(given) ? given.map(segmentText).join('.') : given;
  return isText(key) ? key : undefined;
}

function fromFailure(failure: unknown): ServerMessage {
  const message = messageOf(failure);
  if (!isText(message)) throw new TypeError('setServerErrors() found an entry with no message.');
  return { key: keyOf(failure), message };
}

/** What a problem says of itself. RFC 9457 has a member of the wrong type count as missing. */
function summaryOf(problem: object): ServerMessage[] {
  const isReadable = (said: unknown): boolean => !!said && [said].flat().every(messageOf);
  const said = [either(problem, 'detail'), either(problem, 'message')].find(isReadable);
  return [said ?? either(problem, 'title')].flat().map(fromFailure);
}

/** Whether a body has a `message` and a `code` for programs, such as `7` or `OUT_OF_STOCK`. */
export function isCodedMessage(body: unknown): boolean {
  const code = either(body, 'code');
  const isCode = typeof code === 'number' || (isText(code) && /^[\w.:/-]*\w$/.test(code));
  return isCode && isText(either(body, 'message'));
}

/**
 * Whether a body describes one problem. A dictionary may have fields named `title`, `status` or `code`, but holds only
 * messages under them. Where a body could be either, the form's own fields tell.
 */
function isProblem(body: object, isField: FieldTest): boolean {
  const hasText = (name: string): boolean => isText(either(body, name));
  if (['status', 'statusCode'].some((name) => typeof either(body, name) === 'number')) return true;
  if (hasText('title') && hasText('type')) return true;
  const names = isCodedMessage(body) ? ['code', 'message'] : PROBLEM_TEXTS.filter(hasText);
  if (names.length < 2) return false;
  const fields = Object.keys(body).filter(isField);
  return fields.length < names.length && fields.every((field) => names.includes(field.toLowerCase()));
}

/** The messages in problem details, a dictionary or a list of failures. It throws on anything else. */
export function readMessages(body: unknown, isField: FieldTest = () => false): ServerMessage[] {
  if (Array.isArray(body)) return body.map(fromFailure);
  if (!isObject(body)) {
    throw new TypeError(
      'setServerErrors() takes problem details, a dictionary of messages or a list of failures.',
    );
  }
  // Hono's Standard Schema middleware has them under `error`.
  const issues = member(body, member(body, 'success') === false && 'error' in body ? 'error' : 'issues');
  const errors = either(body, 'errors') ?? (isObject(member(issues, 0)) && issues);
  const hasSummary = isProblem(body, isField);
  if (isObject(errors) && (hasSummary || !Array.isArray(errors) || !errors.some(isText))) {
    // Under `errors`, every key is meant as a field, whether or not the form has it.
    const inner = readMessages(errors, () => true);
    if (inner.length) return inner;
    if (!hasSummary) return [either(body, 'message')].filter(isText).map(fromFailure);
  }
  if (hasSummary) return summaryOf(body);
  return Object.entries(body).flatMap(([key, messages]) =>
    [messages].flat().map((message) => ({ ...fromFailure(message), key })),
  );
}
