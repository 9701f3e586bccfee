import type { TypedPath } from '@polyvalid/core';
import type { Key } from '@polyvalid/core/internal';
import type { FieldError, FieldErrors, FieldValues } from 'react-hook-form';
import { member, parseName } from '../values/member.js';
import { ownError } from './error-slots.js';

/** A key may have dots in it, so each way of grouping the segments is tried. */
function find(node: unknown, path: readonly Key[]): FieldError | undefined {
  if (!path.length) return ownError(node);
  for (let taken = 1; taken <= path.length; taken++) {
    const child = member(node, path.slice(0, taken).join('.'));
    const error = child ? find(child, path.slice(taken)) : undefined;
    if (error) return error;
  }
  return undefined;
}

/**
 * The error at a path, through any variant of a union. A list's path gives the list's own error, and `''` the whole
 * form's.
 *
 * @example errorAt(errors, `steps.${index}.model`)?.message
 */
export function errorAt<T extends FieldValues, P extends string>(
  errors: FieldErrors<T>,
  path: TypedPath<NoInfer<T>, P>,
): FieldError | undefined {
  return find(errors, parseName(path));
}
