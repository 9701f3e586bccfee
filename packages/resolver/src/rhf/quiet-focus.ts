// Moving the focus for the user, in ways that react-hook-form does not take for the user's own.
import type { Key } from '@polyvalid/core/internal';
import { memberAt, putAt } from '../values/member.js';
import type { FormControl } from './form-control.js';

/** Keeps a row that was just added from taking the focus. */
export function cancelRowFocus(control: FormControl): void {
  control.inner._names.focus = '';
  control.wantsRowFocus = false;
}

/** Takes the focus from whatever has it, without touching or validating a field at or under these paths. */
export function blurQuietly(control: FormControl, paths: readonly (readonly Key[])[]): void {
  const { fields } = control;
  // react-hook-form ignores the events of a field that it does not know.
  const hidden = paths
    .flatMap((path) => (path.length ? [path] : Object.keys(fields).map((key) => [key])))
    .map((path) => ({ path, field: memberAt(fields, path) }))
    .filter(({ field }) => field);
  for (const { path } of hidden) putAt(fields, path, undefined);
  control.ignoresBlur = true;
  (globalThis.document?.activeElement as Partial<HTMLElement> | null | undefined)?.blur?.();
  control.ignoresBlur = false;
  for (const { path, field } of hidden) putAt(fields, path, field);
}
