import type { FieldError, FieldErrors, FieldValues } from 'react-hook-form';
import { BLOCKED } from '../rhf/blocked.js';
import { ERROR_KEYS, isErrorItself, isNode, slotOf } from './error-slots.js';

/** An error with the name of its field. */
export interface NamedError {
  /** The dotted path: `'steps.1.model'`, `'steps'` for a list's own error, `''` for the whole form's. */
  name: string;
  error: FieldError;
}

/** An error with the path of its field. */
export interface ErrorWithPath {
  path: string[];
  error: FieldError;
}

/** The keys under which a node may hold further errors. */
export function innerKeys(node: Record<string, unknown>, isSelf = isErrorItself(node)): string[] {
  const keys = Object.keys(node);
  return isSelf ? keys.filter((key) => !(ERROR_KEYS as readonly string[]).includes(key)) : keys;
}

/** Every error in a tree, a parent's before those of its fields. */
export function errorsWithPaths(errors: object): ErrorWithPath[] {
  const list: ErrorWithPath[] = [];
  const path: string[] = [];
  // An app's error may carry data of any shape, cycles included.
  const above: unknown[] = [];

  function collect(node: unknown, isListed: boolean): void {
    if (!isNode(node) || above.includes(node)) return;
    const isSelf = isErrorItself(node);
    const slot = slotOf(node);
    if (slot) list.push({ path: [...path], error: node[slot] as FieldError });
    if (isSelf && !isListed) list.push({ path: [...path], error: node as FieldError });
    above.push(node);
    for (const key of innerKeys(node, isSelf)) {
      // An app may set `root.server` inside the whole-form error.
      path.push(key);
      if (key !== BLOCKED) collect(node[key], key === slot);
      path.pop();
    }
    above.pop();
  }

  collect(errors, false);
  return list;
}

/** Every error as a flat list, for an error summary. */
export function listErrors<T extends FieldValues>(errors: FieldErrors<T>): NamedError[] {
  return errorsWithPaths(errors).map(({ path, error }) => ({ name: path.join('.'), error }));
}
