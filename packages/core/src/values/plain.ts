import { isObject } from './read.js';

/** Whether a value is an array or an object literal: what react-hook-form itself copies. */
export function isPlain(value: unknown): value is Record<PropertyKey, unknown> {
  return (
    isObject(value) &&
    (Array.isArray(value) || (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype)
  );
}
