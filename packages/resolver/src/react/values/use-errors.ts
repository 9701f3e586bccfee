import { errorsWithin, inPageOrder, type ListedError } from '../../store/error-order.js';
import { focusOn, targetFor } from '../../store/focus-error.js';
import type { FormStore } from '../../store/form-store.js';
import { summaryPaths, wizardLinks } from '../../store/wizard-link.js';
import { opened, type Scope } from '../scope.js';
import { useCommitEffect, useSelector } from '../use-selector.js';

/** One line of an error summary. */
export interface ShownError {
  /** The field's name, or `''` for the whole form's error. */
  name: string;
  message: string;
  /** Focuses the field's input, after opening its step if the form has a wizard. */
  reveal: () => void;
}

interface Summary {
  store: FormStore;
  /** What `errors` was made from. Sorting by the page is slow, and so is done only when this changes. */
  outline: string;
  errors: ShownError[];
}

function toShown(store: FormStore, { name, path, message }: ListedError): ShownError {
  function reveal(): void {
    const wizard = wizardLinks.get(store);
    if (wizard && wizard.stepIndexOf(path) >= 0) wizard.goToField(name);
    else focusOn(targetFor(store.values.control, path));
  }
  return { name, message, reveal };
}

/**
 * The errors that are showing at or under a scope, in the order of the wizard's steps and of the page.
 *
 * @example useErrors(form.scope).map((error) => <li key={error.name} onClick={error.reveal}>{error.message}</li>)
 */
export function useErrors(scope: Scope<unknown>): ShownError[] {
  const { store, path } = opened(scope);
  useCommitEffect(() => {
    const paths = summaryPaths.get(store) ?? new Set();
    // A copy, as another summary may have the same scope.
    const own = [...path];
    summaryPaths.set(store, paths.add(own));
    return () => void paths.delete(own);
  }, [store, path]);

  return useSelector(store, path, (_, before: Summary | undefined) => {
    const listed = errorsWithin(store, path);
    const outline = JSON.stringify(listed.map(({ name, message, step }) => [name, message, step]));
    if (before?.store === store && before.outline === outline) return before;
    return { store, outline, errors: inPageOrder(store, listed).map((error) => toShown(store, error)) };
  }).errors;
}
