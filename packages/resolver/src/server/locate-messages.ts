import type { Key } from '@polyvalid/core/internal';
import { keyMatcher } from './key-matcher.js';
import { readMessages } from './read-messages.js';
import { JSON_ROOT } from './server-key.js';

/** A server's message at its path in the form's values. */
export interface LocatedMessage {
  /** Empty for form level. */
  path: Key[];
  message: string;
}

/** What a form cannot know of a server's keys. */
export interface LocateOptions {
  /** Rewrites each key, as the server sent it, before it is matched: for a prefix, a rename or a list sent as the body. */
  mapKey?: ((key: string) => string) | undefined;
}

/**
 * The messages of a server's body, in its order, each at the path in `values` that its key means, or else at form
 * level. It throws on a body that is not problem details, a dictionary of messages or a list of failures.
 */
export function locateMessages(
  body: unknown,
  values: unknown,
  { mapKey }: LocateOptions = {},
): LocatedMessage[] {
  const match = keyMatcher(values);
  const pathFor = (key: string): Key[] => match(mapKey?.(key) ?? key);
  const found = readMessages(body, (key) => pathFor(key).length > 0).map(({ key, message }) => ({
    key: key ?? '',
    path: key === undefined ? [] : pathFor(key),
    message,
  }));
  // When MVC cannot read the JSON, it also reports the action's parameter as missing. Of two, either could be real.
  const missing = found.filter(
    ({ key, path, message }) => !path.length && message === `The ${key} field is required.`,
  );
  const stray = missing.length === 1 && found.some(({ key }) => JSON_ROOT.test(key)) && missing[0];
  return found.filter((entry) => entry !== stray).map(({ path, message }) => ({ path, message }));
}
