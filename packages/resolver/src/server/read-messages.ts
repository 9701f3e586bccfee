import { isObject, member } from '../values/member.js';

/** A message, with the server's own key for its place, if it gave one. */
export interface ServerMessage {
  key?: string | undefined;
  message: string;
}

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

function fromFailure(failure: unknown): ServerMessage {
  if (isText(failure)) return { message: failure };
  const reason = either(failure, 'reason');
  const message =
    either(failure, 'errorMessage') ?? either(failure, 'message') ?? reason ?? either(failure, 'detail');
  if (!isText(message)) throw new TypeError('setServerErrors() found an entry with no message.');
  // FastEndpoints writes `name` and `reason`. Beside `message`, a `name` is more likely an error's class.
  const place =
    either(failure, 'propertyName') ?? member(failure, 'path') ?? (reason && either(failure, 'name'));
  const key = Array.isArray(place) ? place.map(segmentText).join('.') : place;
  return { key: isText(key) ? key : undefined, message };
}

/** The messages in problem details, a dictionary or a list of failures. It throws on anything else. */
export function readMessages(body: unknown): ServerMessage[] {
  if (Array.isArray(body)) return body.map(fromFailure);
  if (!isObject(body)) {
    throw new TypeError(
      'setServerErrors() takes problem details, a dictionary of messages or a list of failures.',
    );
  }
  // Hono's Standard Schema middleware has them under `error`.
  const issues = member(body, member(body, 'success') === false && 'error' in body ? 'error' : 'issues');
  const errors = either(body, 'errors') ?? (isObject(member(issues, 0)) && issues);
  const title = either(body, 'title');
  // A dictionary may have fields named `errors`, `title` or `status`, but holds only messages under them.
  const isProblem =
    ['status', 'statusCode'].some((name) => typeof either(body, name) === 'number') ||
    (isText(title) && isText(either(body, 'type')));
  if (isObject(errors) && (isProblem || !Array.isArray(errors) || !errors.some(isText))) {
    const inner = readMessages(errors);
    if (inner.length) return inner;
    if (!isProblem) return [either(body, 'message')].filter(isText).map(fromFailure);
  }
  if (isProblem) return [either(body, 'detail') || either(body, 'message') || title].flat().map(fromFailure);
  return Object.entries(body).flatMap(([key, messages]) =>
    [messages].flat().map((message) => ({ ...fromFailure(message), key })),
  );
}
