import { parsePath } from '@polyvalid/core/internal';
import type { FieldErrors, FieldValues, ResolverOptions } from 'react-hook-form';
import { memberAt } from '../values/member.js';
import { ownError } from './error-slots.js';
import { asInput, elementOf } from './registered-input.js';

type Element = Partial<Pick<HTMLInputElement, 'setCustomValidity' | 'reportValidity'>>;

/** Gives each named input its message, and has the browser show the first. */
export function showNatively(
  errors: FieldErrors,
  { fields, names = [] }: ResolverOptions<FieldValues>,
): void {
  let first: Element | undefined;
  const visit = (field: unknown, node: unknown): void => {
    const input = asInput(field);
    if (!input) return;
    const message = ownError(node)?.message ?? '';
    for (const element of (input.refs ?? [input.ref]) as Element[]) element.setCustomValidity?.(message);
    const element = elementOf(input) as Element;
    if (message && element.reportValidity) first ??= element;
  };
  for (const path of names.map(parsePath)) visit(memberAt(fields, path), memberAt(errors, path));
  first?.reportValidity!();
}
