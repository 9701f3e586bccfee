import { fieldLimits, type Limits as FieldLimits } from '@polyvalid/core/internal';
import { inputText, type Format } from '../../inputs/input-text.js';
import { selectFormat } from '../../store/selectors.js';
import { heldCopy, type HeldCopy } from '../../values/snapshot.js';
import { opened, type Scope } from '../scope.js';
import { useSelector } from '../use-selector.js';

type Bound<T> = [T] extends [number]
  ? number
  : [T] extends [string]
    ? number | string
    : number | string | Date;

/** A field that holds text is given a `Date`'s local day, which is what an input's `min` takes. */
function withTextBounds(limits: FieldLimits, format: Format): FieldLimits {
  const asText = ([name, limit]: [string, unknown]): [string, unknown] => [
    name,
    limit instanceof Date ? inputText(limit, 'date', format) : limit,
  ];
  return Object.fromEntries(Object.entries(limits).map(asText));
}

/** What a field's error-level rules allow now. A limit that no rule sets is missing. */
export interface Limits<T = unknown> extends Omit<FieldLimits, 'min' | 'max'> {
  /** As the rule has it: a number, a `Date`, or text such as an ISO day. That of `greaterThan` is itself not allowed. */
  min?: Bound<NonNullable<T>>;
  /** As `min`. That of `lessThan` is itself not allowed. */
  max?: Bound<NonNullable<T>>;
}

/**
 * The tightest limits that apply to a field now, through conditions, variants and factories.
 *
 * @example const { maxLength } = useLimits(scope.at('story'));
 */
export function useLimits<T>(scope: Scope<T>): Limits<T> {
  const field = opened(scope);
  return useSelector(field.store, field.path, (form, before: HeldCopy | undefined) => {
    const limits = form.query(fieldLimits, field)?.limits ?? {};
    const format = selectFormat(form, field);
    const isText = format.conversion
      ? format.conversion === 'day'
      : typeof form.valueAt(field.path) === 'string';
    return heldCopy(isText ? withTextBounds(limits, format) : limits, before);
  }).value as Limits<T>;
}
