import { memoize, parsePath } from '@polyvalid/core/internal';
import type { FieldErrors, FieldValues, ResolverOptions, ResolverResult } from 'react-hook-form';
import { snapshot } from '../values/snapshot.js';
import { BLOCKED } from './error-slots.js';
import { keepRoot } from './keep-root.js';
import { showNatively } from './native-validation.js';
import { toFieldErrors, type Problem } from './to-field-errors.js';

const pathOfName = memoize(parsePath);

/**
 * What a resolver returns.
 *
 * @param blocked Whether the form is invalid even with no problem to show.
 */
export function toResult(
  problems: readonly Problem[],
  values: unknown,
  blocked: boolean,
  options: ResolverOptions<FieldValues>,
): ResolverResult {
  let errors: FieldErrors = {};
  if (problems.length) errors = toFieldErrors(problems, values, options);
  else if (blocked) errors[BLOCKED] = { type: 'pending' };
  if (options.shouldUseNativeValidation) showNatively(errors, options);
  if (problems.length || blocked) return { values: {}, errors: errors.root ? keepRoot(errors) : errors };
  // One name is a keystroke, or the submit of a form in which nothing else can be edited.
  const { names } = options;
  return {
    values: snapshot(values as FieldValues, names?.length === 1 ? pathOfName(names[0]!) : undefined),
    errors: {},
  };
}
