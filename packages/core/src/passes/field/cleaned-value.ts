import type { AnyValidator } from '../../model/rule.js';
import type { Key } from '../../paths/path.js';
import { isBlank } from '../../values/blank.js';
import { Mistyped } from '../../values/read.js';
import { Field, type FieldOptions } from './field.js';
import type { LazySlot } from './lazy-slot.js';
import { readsOf, type ValueRead } from './reads.js';

/** A number or a date is either that or undefined. */
function withoutEntered(value: unknown, { steps, isUnreadable }: LazySlot): unknown {
  const isConverted = steps?.some(
    ({ step: { conversion } }) => conversion && conversion !== 'list' && conversion !== 'boolean',
  );
  return value instanceof Mistyped || (isConverted && (isUnreadable || isBlank(value))) ? undefined : value;
}

/**
 * The cleaned value at a path, and what it depends on. Irrelevant parts are left out, and no check is run. What
 * cleaning has not changed is the caller's own object, and no copy.
 */
export function cleanedValueAt(
  validator: AnyValidator,
  values: unknown,
  path: readonly Key[],
  options?: FieldOptions,
): { value: unknown; reads: readonly ValueRead[] } {
  const field = new Field(validator, values, path, options);
  const value = field.isRelevant() ? field.cleaning.whole(field.slot, withoutEntered) : undefined;
  return { value, reads: readsOf(field) };
}
