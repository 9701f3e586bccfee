// What a component can ask about a field, beyond what react-hook-form knows.
import type { Validator } from '@polyvalid/core';
import type { Key } from '@polyvalid/core/internal';
import { choose } from '../checking/request.js';
import type { FormStore } from './form-store.js';

export function isRequired(store: FormStore, name: string): boolean {
  if (store.awaitsValues) return false;
  const { validator, context } = store.props;
  const values = store.control.valuesToRender;
  const ruleSets = choose(store.verdict.ruleSets, values, context);
  return (validator as Validator<unknown>).isRequired(values, name, { ruleSets, context });
}

export function isChecking({ verdict }: FormStore, path: readonly Key[]): boolean {
  return verdict.isAsking && verdict.latest.expectsAnswerWithin(path);
}
