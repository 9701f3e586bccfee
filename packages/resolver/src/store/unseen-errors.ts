import { PathSet } from '@polyvalid/core/internal';
import { errorsWithPaths } from '../errors/list-errors.js';
import { targetFor } from './focus-error.js';
import type { FormStore } from './form-store.js';
import { SERVER } from './server-errors.js';
import { summaryPaths, wizardLinks } from './wizard-link.js';

declare const process: { env: { NODE_ENV?: string } };

function warn(store: FormStore): void {
  const { control } = store.values;
  const listed = new PathSet([...(summaryPaths.get(store) ?? [])]);
  const wizard = wizardLinks.get(store);
  const errors = errorsWithPaths(control.state.errors);
  const isSeen = errors.some(
    ({ path, error }) =>
      error.type === SERVER || targetFor(control, path) || listed.hasAround(path) || wizard?.owns(path),
  );
  if (isSeen || !errors.length) return;
  const lines = errors.map(
    ({ path, error }) => `\n  ${path.join('.') || '(the whole form)'}: ${error.message}`,
  );
  console.warn(
    `Polyvalid refused a submit for errors that have no input on the page:${lines.join('')}\n` +
      'Render those fields, give their rules a relevantWhen(), list them with useErrors(), or pass onInvalid.',
  );
}

/** Tells the developer why a submit seems to do nothing. A production build leaves it out. */
export function warnOfUnseenErrors(store: FormStore): void {
  try {
    if (process.env.NODE_ENV !== 'production') warn(store);
  } catch {
    // A page that was built by no bundler has no `process`.
  }
}
