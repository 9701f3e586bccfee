import type { Key, PathSet } from '@polyvalid/core/internal';
import { errorsWithPaths } from '../errors/list-errors.js';
import { comesBefore } from '../inputs/page-order.js';
import { FieldHandle } from '../rhf/field-handle.js';
import type { FormControl } from '../rhf/form-control.js';
import { asInput, elementOf, type Input } from '../rhf/registered-input.js';
import { forEachInput, moveToFront } from '../rhf/registration.js';
import { memberAt } from '../values/member.js';

type Target = Partial<HTMLElement & HTMLInputElement>;

/** The one that stands first on the page, of those that can take the focus. */
export function firstOnPage(targets: readonly (Target | undefined)[]): Target | undefined {
  let first: Target | undefined;
  for (const target of targets) {
    if (!target?.focus || target.isConnected === false || target.disabled || target.type === 'hidden')
      continue;
    if (!first || comesBefore(target, first)) first = target;
  }
  return first;
}

function targetOf(input: Input | undefined): Target | undefined {
  const element = input && (elementOf(input) as Target & { target?: Target });
  // A scope's widget is behind a stand-in.
  return element?.type === 'scope' ? element.target : element;
}

/** The first input at or under a path. */
export function firstInputWithin(control: FormControl, path: readonly Key[]): Target | undefined {
  const targets: (Target | undefined)[] = [];
  forEachInput(memberAt(control.fields, path), '', (input) => targets.push(targetOf(input)));
  return firstOnPage(targets);
}

/** A list or an optional object with no input has its group or its checkbox, or at least its message. */
function standInFor(control: FormControl, path: readonly Key[]): HTMLElement | undefined {
  const name = path.join('.');
  const [noteId] = control.lists.get(name) ?? control.optionals.get(name) ?? [];
  if (!noteId || typeof document === 'undefined') return undefined;
  return (
    document.querySelector<HTMLElement>(`[aria-describedby~="${noteId}"]`) ??
    document.getElementById(noteId) ??
    undefined
  );
}

/** What takes the focus for an error: its input, the widget that holds it, or the first input of its list or object. */
export function targetFor(control: FormControl, path: readonly Key[]): Target | undefined {
  if (!path.length) return undefined;
  return (
    firstOnPage([targetOf(asInput(memberAt(control.fields, path)))]) ??
    firstOnPage([targetOf(control.inputAround(path)?.input)]) ??
    firstInputWithin(control, path) ??
    standInFor(control, path)
  );
}

export function focusOn(target: Target | undefined): void {
  if (target?.tabIndex === -1) target.setAttribute?.('tabindex', '-1');
  target?.focus!();
}

/**
 * react-hook-form focuses the bad field that registered first. A scope's field registers in an effect, after those of
 * its child components, so where one is bad, the order of the page decides.
 */
export function preferFirstOnPage(control: FormControl, errors: readonly { path: readonly Key[] }[]): void {
  const inputs = errors.map(({ path }) => control.inputAround(path)?.input);
  if (!inputs.some((input) => input?.ref instanceof FieldHandle)) return;
  const targets = inputs.map(targetOf);
  const first = firstOnPage(targets);
  if (first) moveToFront(control, inputs[targets.indexOf(first)]!.name);
}

/** Focuses the bad field that stands first on the page, of those at or under some paths. */
export function focusFirstError(control: FormControl, within?: PathSet): void {
  const errors = errorsWithPaths(control.state.errors).filter(({ path }) => within?.hasAround(path) ?? true);
  // After a submit, react-hook-form focuses once more, on a timer.
  preferFirstOnPage(control, errors);
  focusOn(firstOnPage(errors.map(({ path }) => targetFor(control, path))));
}

/** Whether react-hook-form's own search finds an input to focus. It looks only at those that have an error themselves. */
export function hasBadInput(control: FormControl): boolean {
  return errorsWithPaths(control.state.errors).some(({ path }) =>
    firstOnPage([targetOf(control.inputAround(path)?.input)]),
  );
}
