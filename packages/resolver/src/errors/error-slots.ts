import { isObject } from '@polyvalid/core/internal';
import type { FieldError } from 'react-hook-form';

/** Holds an object's own error when `root`, the usual place, is the name of one of its fields. */
export const OWN = '~own';

/** Keeps a form invalid for a reason that belongs to no field, such as a pending check. */
export const BLOCKED = '~blocked';

/** The members of an error, which a field may also be called. */
export const ERROR_KEYS = ['type', 'message', 'types', 'ref'] as const;

/** The errors of fields named `root`, which would otherwise pass for their parent's own. */
export const fieldsNamedRoot = new WeakSet<object>();

export function isError(node: unknown): node is FieldError {
  return isObject(node) && (typeof node.type === 'string' || typeof node.message === 'string');
}

/** Whether a node only mirrors an error that is kept inside it. The copied members are not enumerable. */
export function isMirror(node: unknown): node is FieldError {
  return isError(node) && !Object.keys(node).some((key) => key === 'type' || key === 'message');
}

/** The error that is about a node itself, and not about something in it. */
export function ownError(node: unknown): FieldError | undefined {
  if (!isObject(node)) return undefined;
  if (isError(node[OWN])) return node[OWN];
  if (isError(node.root) && !fieldsNamedRoot.has(node.root)) return node.root;
  // A list mirrors its `root`, and that mirror outlives it. Only an input's is an error in its own right.
  return isError(node) && (!Array.isArray(node) || node.ref) ? node : undefined;
}
