import type { Key } from '@polyvalid/core/internal';
import { isPlain, put } from './member.js';

/**
 * A copy that react-hook-form's later changes do not reach. Files and class instances are shared, not copied.
 * With `along`, only the objects on that path are copied.
 */
export function snapshot<T>(value: T, along?: readonly Key[], depth = 0): T {
  if (!isPlain(value)) return value;
  if (!along && Array.isArray(value)) return value.map((item) => snapshot(item)) as T;
  if (Array.isArray(value)) {
    const items = value.slice();
    const index = along![depth];
    if (typeof index === 'number' && index in items) items[index] = snapshot(items[index], along, depth + 1);
    return items as T;
  }
  // Spreading is slow where it meets objects of many shapes.
  const copy: Record<string, unknown> = {};
  for (const key in value as object) {
    const inner = value[key];
    const isOnTheWay = typeof inner === 'object' && (!along || key === `${along[depth]}`);
    put(copy, key, isOnTheWay ? snapshot(inner, along, depth + 1) : inner);
  }
  return copy as T;
}
