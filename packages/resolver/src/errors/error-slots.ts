import { isObject } from '@polyvalid/core/internal';
import type { FieldError } from 'react-hook-form';

/** Holds an object's own error when `root`, the usual key, is the name of one of its fields. */
export const OWN = '~own';

/** The members of an error, which a field may also be called. */
export const ERROR_KEYS = ['type', 'message', 'types', 'ref'] as const;

/** The errors of fields named `root`, which would otherwise pass for their parent's own. */
export const fieldsNamedRoot = new WeakSet<object>();

/** Whether something can be part of an error tree. Elements and other class instances cannot. */
export function isNode(value: unknown): value is Record<string, unknown> {
  return (
    isObject(value) &&
    (Array.isArray(value) ||
      !Object.getPrototypeOf(value) ||
      Object.getPrototypeOf(value).constructor === Object)
  );
}

/** Whether a node has this member of an error, and not the errors of a field with the same name. */
function hasMember(node: Record<string, unknown>, key: 'type' | 'message' | 'ref'): boolean {
  const value = node[key];
  if (key !== 'ref') return value !== undefined && !isObject(value);
  // `setError` takes anything, but always adds a `ref`: an element, a stand-in for one, or undefined.
  return (
    key in node && (!isNode(value) || typeof value.name === 'string' || typeof value.focus === 'function')
  );
}

const TELLING_KEYS = ['type', 'message', 'ref'] as const;

export function isError(node: unknown): node is FieldError {
  return isObject(node) && TELLING_KEYS.some((key) => hasMember(node, key));
}

/** Whether a node is an error, and does not only mirror one inside it. A mirror's members are not enumerable. */
export function isErrorItself(node: Record<string, unknown>): boolean {
  return TELLING_KEYS.some(
    (key) => hasMember(node, key) && Object.prototype.propertyIsEnumerable.call(node, key),
  );
}

/** The key under which a list or an object keeps the error that is about itself, if it has one there. */
export function slotOf(node: Record<string, unknown>): string | undefined {
  if (isError(node[OWN])) return OWN;
  return isError(node.root) && !fieldsNamedRoot.has(node.root) ? 'root' : undefined;
}

/** The error that is about a node itself, and not about something in it. */
export function ownError(node: unknown): FieldError | undefined {
  if (!isObject(node)) return undefined;
  const slot = slotOf(node);
  if (slot) return node[slot] as FieldError;
  // A list mirrors its `root`, and that mirror outlives it. Only an input's is an error in its own right.
  return isError(node) && (!Array.isArray(node) || node.ref) ? node : undefined;
}
