import { PathSet } from '@polyvalid/core/internal';
import type { FormControl } from '../rhf/form-control.js';
import { blurQuietly } from '../rhf/quiet-focus.js';
import { focusFirstError, focusOn, targetFor } from '../store/focus-error.js';
import { parseName } from '../values/member.js';
import type { Position } from './position.js';
import { pathsOf, type Step } from './step.js';

export interface Focusable {
  focus(): void;
}

/** Moves the focus once a step has rendered. Returns the function that calls off what is still to come. */
export function moveFocus(
  control: FormControl,
  step: Step,
  heading: Focusable | null,
  { field, firstError, isNewStep }: NonNullable<Position['focus']>,
): () => void {
  const paths = pathsOf(step);
  // An input of a new step may have the focus by `autoFocus`, or because React has reused it. The user was never in it.
  if (isNewStep && (heading || field !== undefined || firstError)) blurQuietly(control, paths);
  if (isNewStep) heading?.focus();
  if (firstError) focusFirstError(control, new PathSet(paths));
  if (field === undefined) return () => {};

  const find = (): ReturnType<typeof targetFor> => targetFor(control, parseName(field));
  const target = find();
  focusOn(target);
  // An input may register in an effect that comes after this one, or be disabled until a submit has ended.
  const timer = target ? undefined : setTimeout(() => focusOn(find()));
  return () => clearTimeout(timer);
}
