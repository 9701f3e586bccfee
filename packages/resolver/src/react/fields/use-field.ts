'use client';

import * as React from 'react';
import type { RegisterOptions, UseFormRegisterReturn } from 'react-hook-form';
import { memberAt } from '../../values/member.js';
import { ariaOf, partsOf, stateOf, type FieldParts, type FieldState, type InputAria } from './field-state.js';
import { opened, type Scope } from '../scope.js';
import { choiceDefaults, dropDefaultChecked, inputDefaults, type InputDefaults } from './server-defaults.js';
import { useFormAnswer } from './use-form-answer.js';

/** The options of `register` that have a use beside a validator. */
export type UseFieldOptions = Pick<RegisterOptions, 'disabled' | 'onChange' | 'onBlur' | 'shouldUnregister'> &
  Partial<Record<'valueAsNumber' | 'valueAsDate', boolean>> & { setValueAs?: (text: string) => unknown };

/** What a radio button, or a checkbox of a group, can stand for. */
type ChoiceOf<T> = unknown extends T
  ? string
  : (T extends readonly (infer Item)[] ? Item : T) & (string | number);

/** What `useField` gives. */
export interface UseFieldReturn<T> extends FieldState, FieldParts {
  /** For an `<input>` of any type but radio, a `<select>` or a `<textarea>`. */
  input: UseFormRegisterReturn & InputAria & InputDefaults;
  /** For one radio button, or one checkbox of a group. */
  choice: (
    value: ChoiceOf<T>,
  ) => UseFormRegisterReturn & Omit<InputAria, 'aria-required'> & { value: string };
}

const neverChanges = (): (() => void) => () => {};

/**
 * A registered input's state, and props for its label, input and note.
 *
 * @example
 * const field = useField(scope);
 * return <><label {...field.label}>Name</label><input {...field.input} /><p {...field.note}>{field.error}</p></>;
 */
export function useField<T>(scope: Scope<T>, options?: UseFieldOptions): UseFieldReturn<T> {
  const place = opened(scope);
  const { store, name, path } = place;
  const id = React.useId();
  const { resets: _, ...state } = useFormAnswer(store, 'notes', () => stateOf(place));
  const isServerRender = React.useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const served = isServerRender ? memberAt(store.control.valuesToRender, path) : undefined;

  const registered = store.form.register(name, options as RegisterOptions);
  const attach = (element: HTMLInputElement | null): void => {
    registered.ref(element);
    if (isServerRender) dropDefaultChecked(element);
  };
  const lastName = React.useRef(name);
  const ref = (element: HTMLInputElement | null): void => {
    // React may reuse an input for another field, and a field with no value takes whatever its input holds.
    if (element && lastName.current !== name && memberAt(store.control.values, path) === undefined) {
      if (element.type === 'checkbox') element.checked = false;
      else element.value = '';
    }
    if (element) lastName.current = name;
    attach(element);
  };

  const aria = ariaOf(id, state);
  const { 'aria-required': __, ...choiceAria } = aria;
  return {
    ...state,
    ...partsOf(id),
    input: { ...registered, ref, ...aria, ...inputDefaults(served) },
    choice: (value) => ({
      ...registered,
      ref: attach,
      ...choiceAria,
      id: `${id}-${encodeURIComponent(value)}`,
      value: `${value}`,
      ...choiceDefaults(served, value),
    }),
  };
}
