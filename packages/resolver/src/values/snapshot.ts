import type { Key } from '@polyvalid/core/internal';
import { isPlain } from './member.js';

/**
 * A copy that react-hook-form's later changes do not reach. Files and class instances are shared, not copied.
 * With `along`, only the objects on that path are copied.
 */
export function snapshot<T>(value: T, along?: readonly Key[], depth = 0): T {
  if (!isPlain(value)) return value;
  if (!along && Array.isArray(value)) return value.map((item) => snapshot(item)) as T;
  const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Record<Key, unknown>;
  if (along) {
    const key = along[depth];
    if (key !== undefined && Object.hasOwn(copy, key)) copy[key] = snapshot(copy[key], along, depth + 1);
  } else for (const key in copy) if (typeof copy[key] === 'object') copy[key] = snapshot(copy[key]);
  return copy as T;
}
