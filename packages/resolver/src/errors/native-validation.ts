import type { FieldErrors, FieldValues, ResolverOptions } from 'react-hook-form';
import { memberAt, parseName } from '../values/member.js';
import { ownError } from './error-slots.js';
import { asInput, elementOf, type Input } from '../rhf/registered-input.js';

type Element = Partial<Pick<HTMLInputElement, 'setCustomValidity' | 'reportValidity'>>;

/** Tells the browser of an input's error, or that it has none. Returns the message. */
export function setValidity(input: Input, errors: FieldErrors): string {
  const message = ownError(memberAt(errors, parseName(input.name)))?.message ?? '';
  for (const element of (input.refs ?? [input.ref]) as Element[]) element.setCustomValidity?.(message);
  return message;
}

/** Gives each named input its message, and has the browser show the first. */
export function showNatively(
  errors: FieldErrors,
  { fields, names = [] }: ResolverOptions<FieldValues>,
): void {
  let first: Element | undefined;
  for (const name of names) {
    const input = asInput(memberAt(fields, parseName(name)));
    const element = input && setValidity(input, errors) && (elementOf(input) as Element);
    if (element && element.reportValidity) first ??= element;
  }
  first?.reportValidity!();
}
