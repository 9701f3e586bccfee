import type { AnyValidator, Conversion } from '../../model/rule.js';
import type { TextReader } from '../../model/text-reader.js';
import type { Key } from '../../paths/path.js';
import { Field, type FieldOptions } from './field.js';
import type { LazySlot } from './lazy-slot.js';
import { readsOf, type ValueRead } from './reads.js';

/** What applies to one field, for the present values. */
export interface FieldRules {
  isRequired: boolean;
  isRelevant: boolean;
  /** What its first converting step makes, wherever cleaning applies one. The field need not have a value. */
  conversion: Conversion | undefined;
  /** That step's reader. Under `asDay` it reads and writes a `Date`. */
  reader: TextReader<unknown> | undefined;
  /** What all this depends on, besides the existence and the kind of the objects on the way to the field. */
  reads: readonly ValueRead[];
}

/** A field's first converting step, with its visit. */
export function conversionAt({ steps }: LazySlot): NonNullable<LazySlot['steps']>[number] | undefined {
  return steps?.find(({ step }) => step.conversion);
}

/** What applies at a path. It calls no `must`, `custom` or async callback. */
export function fieldRules(
  validator: AnyValidator,
  values: unknown,
  path: readonly Key[],
  options?: FieldOptions,
): FieldRules {
  const field = new Field(validator, values, path, options);
  const step = conversionAt(field.slot)?.step;
  return {
    isRequired: field.isRequired(),
    isRelevant: field.isRelevant(),
    conversion: step?.conversion,
    reader: step?.reader,
    reads: readsOf(field),
  };
}
