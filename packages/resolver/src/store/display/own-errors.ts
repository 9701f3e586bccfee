import type { FieldError, FieldErrors } from 'react-hook-form';
import { ERROR_KEYS, isErrorItself, isNode } from '../../errors/error-slots.js';
import { innerKeys } from '../../errors/list-errors.js';
import { addType, type Problem } from '../../errors/to-field-errors.js';
import { member, put } from '../../values/member.js';

/**
 * The prototype of the errors that come from the validator or from `setServerErrors`. Any other error is the app's.
 * Unlike a member it does not show, and unlike a set of objects it survives react-hook-form's copying.
 */
export const OWN_ERROR: object = {};

type Node = Record<string, unknown>;

export function isOwnError(error: object): boolean {
  return Object.getPrototypeOf(error) === OWN_ERROR;
}

/** From now on the error is left alone, as if the app had set it. */
export function handOver(error: FieldError): void {
  Object.setPrototypeOf(error, Object.prototype);
}

/** Whether an error says what these problems of its field would say. */
export function shows(error: FieldError, problems: readonly Problem[]): boolean {
  const first = problems[0];
  if (error.type !== first?.errorCode || error.message !== first.errorMessage) return false;
  if (!error.types) return true;
  const wanted = {} as FieldError;
  for (const problem of problems) addType(wanted, problem);
  return JSON.stringify(error.types) === JSON.stringify(wanted.types);
}

/** An error without the errors of the fields under it. It stays the same object if there are none. */
export function alone(error: FieldError): FieldError {
  if (!innerKeys(error, true).length) return error;
  const copy = Object.create(OWN_ERROR);
  for (const key of ERROR_KEYS) if (key in error) copy[key] = error[key];
  return copy;
}

/** The app's part of an error tree. Whatever holds none of our errors stays the same object. */
function appErrorsIn(node: unknown, above: unknown[]): unknown {
  if (!isNode(node) || above.includes(node)) return node;
  const rest = (Array.isArray(node) ? [] : {}) as Node;
  const isAppError = isErrorItself(node) && !isOwnError(node);
  let isUntouched = !isOwnError(node);
  if (isAppError) for (const key of ERROR_KEYS) if (key in node) rest[key] = node[key];
  for (const key of innerKeys(node)) {
    const inner = appErrorsIn(node[key], [...above, node]);
    if (inner !== undefined) put(rest, key, inner);
    isUntouched &&= inner === node[key];
  }
  if (!Object.keys(rest).length) return undefined;
  return isUntouched ? node : rest;
}

/** Where both have an error at one path, ours shows. */
function merged(ours: unknown, apps: unknown): unknown {
  if (!isNode(ours) || !isNode(apps)) return ours ?? apps;
  const isAppsOnTop = isErrorItself(apps) && !isErrorItself(ours);
  const node = isAppsOnTop ? { ...apps } : ours;
  for (const key of innerKeys(isAppsOnTop ? ours : apps))
    put(node, key, merged(member(ours, key), member(apps, key)));
  return node;
}

/** The tree of `ours`, with the app's errors from `shown` at their paths. */
export function withAppErrors(ours: FieldErrors, shown: FieldErrors): FieldErrors {
  return merged(ours, appErrorsIn(shown, [])) as FieldErrors;
}
