import type { FieldErrors, UseFormReturn } from 'react-hook-form';
import { rewriteErrors } from '../form/input-lookup.js';
import { stores } from '../form/stores.js';
import { errorsByStep, type WizardStep } from './steps.js';

type Target = Partial<HTMLElement>;

function comesBefore(a: Target, b: Target): boolean {
  return (
    a instanceof Node &&
    b instanceof Node &&
    !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING)
  );
}

/** Focuses the step's bad field that stands first on the page. The step must be mounted. */
export async function focusFirstError(
  form: UseFormReturn,
  step: WizardStep,
  errors: () => FieldErrors,
): Promise<void> {
  const bad = errorsByStep([step], errors())[0]!.map(({ name }) => name);
  if (!bad.length) return;
  // An error has its element only if the resolver was asked about that very field while it was mounted.
  const names = [...new Set([...step.fields, ...bad])];
  const store = stores.get(form.control);
  await (store ? rewriteErrors(store, names) : form.trigger(names));
  let first: Target | undefined;
  for (const { error } of errorsByStep([step], errors())[0]!) {
    const target = error.ref as Target | undefined;
    if (!target?.focus || target.isConnected === false) continue;
    if (!first || (typeof Node === 'function' && comesBefore(target, first))) first = target;
  }
  first?.focus!();
}
