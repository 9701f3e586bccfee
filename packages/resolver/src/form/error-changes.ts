import { parsePath, type Key } from '@polyvalid/core/internal';
import type { FieldError } from 'react-hook-form';
import type { NamedError } from '../errors/list-errors.js';
import { withProblem, type Problem } from '../errors/to-field-errors.js';

/** What an error looks like to the user. */
export function appearance({ type, message, types }: FieldError): string {
  return JSON.stringify([type, message, types]);
}

/** The errors that problems would show, by field name. */
export function errorsByName(problems: readonly Problem[], all: boolean): Map<string, [Key[], FieldError]> {
  const errors = new Map<string, [Key[], FieldError]>();
  for (const problem of problems) {
    const name = problem.path.join('.');
    errors.set(name, [problem.path, withProblem(errors.get(name)?.[1], problem, all)]);
  }
  return errors;
}

/** One field whose error is not what it should be. */
export interface ErrorChange {
  name: string;
  path: Key[];
  shown: FieldError | undefined;
  wanted: FieldError | undefined;
}

export function errorChanges(
  onShow: readonly NamedError[],
  problems: readonly Problem[],
  all: boolean,
): ErrorChange[] {
  const shownByName = new Map(onShow.map(({ name, error }) => [name, error]));
  const wantedByName = errorsByName(problems, all);
  return [...new Set([...shownByName.keys(), ...wantedByName.keys()])].flatMap((name) => {
    const shown = shownByName.get(name);
    const [path, wanted] = wantedByName.get(name) ?? [parsePath(name)];
    return shown && wanted && appearance(shown) === appearance(wanted) ? [] : { name, path, shown, wanted };
  });
}
