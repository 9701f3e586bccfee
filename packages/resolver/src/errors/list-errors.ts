import { isObject } from '@polyvalid/core/internal';
import type { FieldError, FieldErrors, FieldValues } from 'react-hook-form';
import { BLOCKED, ERROR_KEYS, isMirror, ownError } from './error-slots.js';

/** An error with the name of its field. */
export interface NamedError {
  /** The dotted path: `'steps.1.model'`, `'steps'` for a list's own error, `''` for the whole form's. */
  name: string;
  error: FieldError;
}

function collect(node: unknown, name: string, list: NamedError[], isListed = false): void {
  if (!isObject(node)) return;
  const own = ownError(node);
  const isSelf = Object.is(own, node);
  // An input that holds a list or an object only mirrors its first inner error, which is listed in its own place.
  if (own && !isMirror(own) && !isListed) list.push({ name, error: own });
  for (const key of Object.keys(node)) {
    if (key === BLOCKED || (isSelf && (ERROR_KEYS as readonly string[]).includes(key))) continue;
    // An app may set `root.server` inside the whole-form error.
    collect(node[key], name ? `${name}.${key}` : key, list, node[key] === own);
  }
}

/** Every error as a flat list, for an error summary. */
export function listErrors<T extends FieldValues>(errors: FieldErrors<T>): NamedError[] {
  const list: NamedError[] = [];
  collect(errors, '', list);
  return list;
}
