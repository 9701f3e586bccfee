// What hooks want to know of a form. A selector is a pure function of the state.
import type { Validator } from '@polyvalid/core';
import { fieldRules, trackReads, type FieldRules, type Key } from '@polyvalid/core/internal';
import { ownError } from '../errors/error-slots.js';
import type { Format } from '../inputs/input-text.js';
import { memberAt } from '../values/member.js';
import type { FieldAddress, Query } from './rules-cache.js';
import type { StoreState } from './store-state.js';

const NO_RULES: FieldRules = {
  isRequired: false,
  isRelevant: true,
  conversion: undefined,
  reader: undefined,
  reads: [],
};

type WithIsRequired = Pick<Validator<unknown>, 'isRequired'>;

function overridesIsRequired(validator: object): boolean {
  let holder = validator;
  while (holder && !Object.hasOwn(holder, 'isRequired')) holder = Object.getPrototypeOf(holder);
  return !!holder && 'isRequired' in Object.getPrototypeOf(holder);
}

/** A validator's own `isRequired`, if its class has one, has the last word. */
const rulesWithOverride: Query<FieldRules> = (validator, values, path, options) => {
  const rules = fieldRules(validator, values, path, options);
  if (!overridesIsRequired(validator)) return rules;
  const { result, reads } = trackReads(values, (standIn) =>
    (validator as unknown as WithIsRequired).isRequired(standIn, path.join('.'), options),
  );
  return { ...rules, isRequired: result, reads: [...rules.reads, ...reads] };
};

export function selectRules(state: StoreState, field: FieldAddress): FieldRules {
  return state.query(rulesWithOverride, field) ?? NO_RULES;
}

export function selectFormat(state: StoreState, field: FieldAddress): Format {
  const { conversion, reader } = selectRules(state, field);
  return { conversion, reader, localeTag: state.localeTag };
}

/** The same for inputs that may show a list, each item as a choice. */
export function selectChoiceFormat(state: StoreState, field: FieldAddress): Format {
  const own = selectFormat(state, field);
  if (own.conversion && own.conversion !== 'list') return own;
  const item = selectFormat(state, { name: `${field.name}.0`, path: [...field.path, 0] });
  return { ...item, isList: !!(own.conversion ?? item.conversion) };
}

/** An error that the app set with no message is still an error, and so gives `''`. */
export function selectError({ errors }: StoreState, path: readonly Key[]): string | undefined {
  const error = ownError(memberAt(errors, path));
  return error && (error.message ?? '');
}

export function selectWarning({ result }: StoreState, path: readonly Key[]): string | undefined {
  return result.warningAt(path)?.message;
}

export function selectIsChecking({ result, isAsking }: StoreState, path: readonly Key[]): boolean {
  return (
    result.pending.length > 0 && (isAsking ? result.isWaitingWithin(path) : result.isUnderWayWithin(path))
  );
}
