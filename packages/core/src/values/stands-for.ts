import { valueObject } from './value-object.js';

/**
 * Text for what a `Date`, a library's date or a decimal stands for, with its kind and its zone. It stays the same
 * while the object only fills a cache inside itself. Anything else gives undefined.
 */
export function standsFor(value: unknown): string | undefined {
  if (value instanceof Date) return `date,${+value}`;
  const object = valueObject(value);
  return object && [object.kind, object.text, object.zone].join();
}
