import { isObject, parsePath, type Key } from '@polyvalid/core/internal';
import { member } from '../values/member.js';

/** A member by its name in camelCase or PascalCase. */
function either(holder: unknown, name: string): unknown {
  return member(holder, name) ?? member(holder, name[0]!.toUpperCase() + name.slice(1));
}

const isText = (value: unknown): value is string => typeof value === 'string';

function fromFailure(failure: unknown): [string, string] {
  if (isText(failure)) return ['', failure];
  const message = either(failure, 'errorMessage') ?? either(failure, 'message');
  if (!isText(message)) throw new TypeError('setServerErrors() found an entry with no message.');
  const path = member(failure, 'path');
  const key = either(failure, 'propertyName') ?? (Array.isArray(path) ? path.join('.') : path);
  return [isText(key) ? key : '', message];
}

/** The keys and messages in problem details, a dictionary or a list of failures. */
export function readServerBody(body: unknown): [key: string, message: string][] {
  if (Array.isArray(body)) return body.map(fromFailure);
  if (!isObject(body)) {
    throw new TypeError(
      'setServerErrors() takes problem details, a dictionary of messages or a list of failures.',
    );
  }
  const errors = either(body, 'errors');
  const title = either(body, 'title');
  // A dictionary may have fields named `errors`, `title` or `status`, but holds only messages under them.
  const isProblem =
    typeof either(body, 'status') === 'number' || (isText(title) && isText(either(body, 'type')));
  const wrapsErrors = isObject(errors) && (isProblem || !Array.isArray(errors) || !errors.some(isText));
  const inner = wrapsErrors ? readServerBody(errors) : [];
  if (inner.length || (wrapsErrors && !isProblem)) return inner;
  if (isProblem) return [fromFailure(either(body, 'detail') ?? title)];
  return Object.entries(body).flatMap(([key, messages]) =>
    [messages].flat().map((message): [string, string] => [key, fromFailure(message)[1]]),
  );
}

const simplify = (key: Key): string => `${key}`.toLowerCase().replace(/[_-]/g, '');

/** The path in `values` that a server's key means, whatever its casing, or undefined if there is none. */
export function matchServerKey(key: string, values: unknown): Key[] | undefined {
  const path: Key[] = [];
  let holder = values;
  // System.Text.Json writes JSON paths: `$.steps[1].age` and `$['first name']`.
  for (const wanted of parsePath(key.replace(/^\$(?=[.[]|$)/, '').replace(/\['([^']*)'\]/g, '[$1]'))) {
    if (!isObject(holder)) return undefined;
    const keys = Object.keys(holder);
    const found =
      keys.find((own) => own === `${wanted}`) ?? keys.find((own) => simplify(own) === simplify(wanted));
    if (found === undefined) return undefined;
    path.push(found);
    holder = holder[found];
  }
  return path;
}
