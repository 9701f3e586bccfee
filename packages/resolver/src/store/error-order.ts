import type { Key } from '@polyvalid/core/internal';
import { errorsWithPaths } from '../errors/list-errors.js';
import { comesBefore } from '../inputs/page-order.js';
import { memberAt } from '../values/member.js';
import { targetFor } from './focus-error.js';
import type { FormStore } from './form-store.js';
import { wizardLinks } from './wizard-link.js';

/** An error that is showing, and the wizard's step that it belongs to. */
export interface ListedError {
  name: string;
  path: Key[];
  message: string;
  /** The whole form's errors come before the first step, and those that no step owns after the last. */
  step: number;
}

const LAST = Number.MAX_SAFE_INTEGER;

/** The errors that are showing at or under a path, in no useful order. */
export function errorsWithin(store: FormStore, within: readonly Key[]): ListedError[] {
  const wizard = wizardLinks.get(store);
  function stepOf(path: Key[]): number {
    if (!path.length || path[0] === 'root') return -1;
    const index = wizard?.stepIndexOf(path) ?? -1;
    return index < 0 ? LAST : index;
  }
  return errorsWithPaths(memberAt(store.state.errors, within) ?? {}).map(({ path: rest, error }) => {
    const path = [...within, ...rest];
    return { name: path.join('.'), path, message: error.message ?? '', step: stepOf(path) };
  });
}

/** By step, then as their inputs stand on the page. Those with no input there follow, in the order of the rules. */
export function inPageOrder(store: FormStore, errors: readonly ListedError[]): ListedError[] {
  const ruleOrder = new Map(store.state.result.errors.map(({ path }, index) => [path.join('.'), index]));
  const located = errors.map((error) => ({
    error,
    target: targetFor(store.values.control, error.path),
    rule: ruleOrder.get(error.name) ?? LAST,
  }));
  located.sort((a, b) => {
    const onPage =
      a.target && b.target
        ? +comesBefore(b.target, a.target) - +comesBefore(a.target, b.target)
        : +!a.target - +!b.target;
    return a.error.step - b.error.step || onPage || a.rule - b.rule;
  });
  return located.map(({ error }) => error);
}
