import { cleanedValueAt } from '@polyvalid/core/internal';
import { heldCopy, snapshot, type HeldCopy } from '../../values/snapshot.js';
import { opened, type Scope } from '../scope.js';
import { useSelector } from '../use-selector.js';

/** `Whole` is the union that `N` is a member of. A lone literal may tell variants apart, and so is left alone. */
type CleanedNumber<N extends number, Whole> =
  {} extends Record<N, true> ? N | undefined : [NonNullable<Whole>] extends [N] ? N : N | undefined;

type CleanedMembers<T> = { [K in keyof T]: Cleaned<T[K]> };

/** An object with methods, such as a file, is one value. A mapped array would never end for a recursive type. */
type CleanedObject<T> = T extends readonly unknown[]
  ? T[number][] extends T
    ? Cleaned<T[number]>[]
    : CleanedMembers<T>
  : [Extract<T[keyof T], Function>] extends [never]
    ? CleanedMembers<T>
    : T;

type CleanedEach<T, Whole> = T extends string
  ? '~day' extends keyof T
    ? T | undefined
    : T
  : T extends number
    ? CleanedNumber<T, Whole>
    : T extends Date | bigint
      ? T | undefined
      : T extends object
        ? CleanedObject<T>
        : T;

/** `T` while a form is being filled in: at every depth, a number or a date is `undefined` if blank or unreadable. */
export type Cleaned<T> = unknown extends T ? T : CleanedEach<T, T>;

/**
 * A scope's value as the validator cleans it, for totals and reviews. It is `undefined` while async `defaultValues`
 * load, and while the field is not relevant.
 *
 * @example const price = useValue(scope.at('price')) ?? 0;
 */
export function useValue<T>(scope: Scope<T>): Cleaned<T>;
/**
 * Something worked out from a scope's cleaned value. The component renders again only when that changes.
 * While async `defaultValues` load, `select` is not called, and the result is `undefined`.
 *
 * @example const total = useValue(items, (rows) => rows.reduce((sum, row) => sum + (row.price ?? 0), 0));
 */
export function useValue<T, Selected>(scope: Scope<T>, select: (value: Cleaned<T>) => Selected): Selected;
export function useValue(scope: Scope<unknown>, select?: (value: unknown) => unknown): unknown {
  const field = opened(scope);
  return useSelector(field.store, field.path, (form, before: HeldCopy | undefined) => {
    const cleaned = form.query(cleanedValueAt, field);
    // `select` gets a copy, as it may sort a list that is the form's own.
    return heldCopy(cleaned && (select ? select(snapshot(cleaned.value)) : cleaned.value), before);
  }).value;
}
