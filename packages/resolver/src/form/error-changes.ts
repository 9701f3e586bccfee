import { parsePath, type Key } from '@polyvalid/core/internal';
import type { FieldError } from 'react-hook-form';
import type { NamedError } from '../errors/list-errors.js';
import { toFieldError, type Problem } from '../errors/to-field-errors.js';

/** What an error looks like to the user. */
export function appearance({ type, message, types }: FieldError): string {
  return JSON.stringify([type, message, types]);
}

/** The errors that problems would show, by field name. */
export function errorsByName(problems: readonly Problem[], all: boolean): Map<string, FieldError> {
  const groups = new Map<string, Problem[]>();
  for (const problem of problems) {
    const name = problem.path.join('.');
    groups.set(name, [...(groups.get(name) ?? []), problem]);
  }
  return new Map([...groups].map(([name, group]) => [name, toFieldError(group, undefined, all)]));
}

/** One field whose error is not what it should be. */
export interface ErrorChange {
  name: string;
  path: Key[];
  shown: FieldError | undefined;
  wanted: FieldError | undefined;
}

export function errorChanges(
  shown: readonly NamedError[],
  wanted: ReadonlyMap<string, FieldError>,
): ErrorChange[] {
  const shownByName = new Map(shown.map(({ name, error }) => [name, error]));
  return [...new Set([...shownByName.keys(), ...wanted.keys()])]
    .map((name) => ({ name, path: parsePath(name), shown: shownByName.get(name), wanted: wanted.get(name) }))
    .filter(
      (change) => (change.shown && appearance(change.shown)) !== (change.wanted && appearance(change.wanted)),
    );
}
