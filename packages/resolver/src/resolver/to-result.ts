import type { FieldErrors, FieldValues, ResolverOptions, ResolverResult } from 'react-hook-form';
import type { Validation } from './validation.js';
import { parseName } from '../values/member.js';
import { snapshot, snapshotAlong } from '../values/snapshot.js';
import { BLOCKED } from '../rhf/blocked.js';
import { keepRoot } from '../rhf/keep-root.js';
import { showNatively } from '../errors/native-validation.js';
import { toFieldErrors, type Problem } from '../errors/to-field-errors.js';

/** What react-hook-form tells a resolver about a call. */
export type Call = ResolverOptions<FieldValues>;

/** What a resolver returns. While a check is pending, the form is invalid even with no problem to show. */
export function toResult(
  problems: readonly Problem[],
  { values, output, pending }: Pick<Validation, 'values' | 'output' | 'pending'>,
  call: Call,
  tag?: object,
): ResolverResult {
  let errors: FieldErrors = {};
  if (problems.length) errors = toFieldErrors(problems, values, call, tag);
  else if (pending.length) errors[BLOCKED] = { type: 'pending' };
  if (call.shouldUseNativeValidation) showNatively(errors, call);
  if (problems.length || pending.length)
    return { values: {}, errors: errors.root ? keepRoot(errors) : errors };
  // One name is a keystroke, or the submit of a form in which nothing else can be edited.
  const { names } = call;
  const copy = names?.length === 1 ? snapshotAlong(output, parseName(names[0]!)) : snapshot(output);
  return { values: copy as FieldValues, errors: {} };
}
