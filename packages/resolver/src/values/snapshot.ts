import type { Key } from '@polyvalid/core/internal';
import { isPlain } from './member.js';

/**
 * A copy that react-hook-form's later changes do not reach. Files and class instances are shared, not copied.
 * With `along`, only the objects on that path are copied.
 */
export function snapshot<T>(value: T, along?: readonly Key[]): T {
  if (!isPlain(value)) return value;
  const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Record<Key, unknown>;
  for (const key of along?.slice(0, 1) ?? Object.keys(copy)) {
    if (typeof copy[key] === 'object' && Object.hasOwn(copy, key))
      copy[key] = snapshot(copy[key], along?.slice(1));
  }
  return copy as T;
}
