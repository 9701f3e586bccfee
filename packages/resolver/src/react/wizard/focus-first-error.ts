import { PathSet } from '@polyvalid/core/internal';
import { errorsWithPaths } from '../../errors/list-errors.js';
import { elementOf } from '../../rhf/registered-input.js';
import type { FormControl } from '../../rhf/form-control.js';
import { parseName } from '../../values/member.js';
import type { WizardStep } from './steps.js';

type Target = Partial<HTMLElement>;

function comesBefore(a: Target, b: Target): boolean {
  const areNodes = typeof Node === 'function' && a instanceof Node && b instanceof Node;
  return areNodes && !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/** Focuses the step's bad field that stands first on the page. The step must be mounted. */
export function focusFirstError(control: FormControl, step: WizardStep): void {
  const owned = new PathSet(step.fields.map(parseName));
  let first: Target | undefined;
  for (const { path } of errorsWithPaths(control.state.errors)) {
    const input = owned.hasAround(path) ? control.inputAround(path) : undefined;
    const target = input && (elementOf(input) as Target);
    if (!target?.focus || target.isConnected === false) continue;
    if (!first || comesBefore(target, first)) first = target;
  }
  first?.focus!();
}
