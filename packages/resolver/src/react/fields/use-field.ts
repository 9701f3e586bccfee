'use client';

import * as React from 'react';
import type { RegisterOptions, UseFormRegisterReturn } from 'react-hook-form';
import { InputBinding } from '../../binding/input-binding.js';
import { choiceDefaults, inputDefaults, type InputDefaults } from '../../inputs/html-defaults.js';
import { noteTextareas } from '../../inputs/hydration.js';
import { selectChoiceFormat } from '../../store/selectors.js';
import { opened, type Scope } from '../scope.js';
import { useCommitEffect } from '../use-selector.js';
import {
  ariaOf,
  disabledProp,
  partsOf,
  type FieldParts,
  type FieldState,
  type InputAria,
} from './field-state.js';
import { useFieldState } from './use-field-state.js';
import { useHydration } from './use-hydration.js';

/** The options of `register` that have a use beside a validator. */
export type UseFieldOptions = Pick<RegisterOptions, 'disabled' | 'onChange' | 'onBlur' | 'shouldUnregister'> &
  Partial<Record<'valueAsNumber' | 'valueAsDate', boolean>> & {
    /** Converts the text, as in `register`. A cleaning step such as `asNumber` also works on a server. */
    setValueAs?: (text: string) => unknown;
  };

/** What a radio button, or a checkbox of a group, can stand for. */
type ChoiceOf<T> = unknown extends T
  ? string
  : (T extends readonly (infer Item)[] ? Item : T) & (string | number | boolean);

/** What `useField` gives. */
export interface UseFieldReturn<T> extends FieldState, FieldParts {
  /** For an `<input>` of any type but radio, a `<select>` or a `<textarea>`. */
  input: UseFormRegisterReturn & InputAria & InputDefaults;
  /** For one radio button, or one checkbox of a group. */
  choice: (
    value: ChoiceOf<T>,
  ) => UseFormRegisterReturn & Omit<InputAria, 'aria-required'> & { value: string };
}

/**
 * A field's state, and props for its label, its native input and its note. The input shows the field's value, and
 * changes it only when the user does.
 *
 * @example
 * const field = useField(scope);
 * return <><label {...field.label}>Name</label><input {...field.input} /><p {...field.note}>{field.error}</p></>;
 */
export function useField<T>(scope: Scope<T>, options?: UseFieldOptions): UseFieldReturn<T> {
  const field = opened(scope);
  const id = React.useId();
  const { node, isFormDisabled, ...state } = useFieldState(field);
  const { store, name, path } = field;
  const binding = React.useMemo(() => new InputBinding(store, node), [store, node]);
  const isServerRender = useHydration(() => () => binding.collect());
  if (isServerRender) noteTextareas();
  const disabledProps = disabledProp(options?.disabled, isFormDisabled);
  const { disabled } = disabledProps;
  const shouldUnregister = options?.shouldUnregister;

  useCommitEffect(() => binding.update(options ?? {}, isServerRender));
  useCommitEffect(
    () => binding.join({ disabled, shouldUnregister }),
    [binding, name, disabled, shouldUnregister],
  );

  const { ref, onChange, onBlur } = binding;
  const props = { ...disabledProps, name, ref, onChange, onBlur };
  const aria = ariaOf(id, state);
  const served = isServerRender
    ? { value: store.state.valueAt(path), format: selectChoiceFormat(store.state, field) }
    : undefined;
  return {
    ...state,
    ...partsOf(id),
    input: { ...props, ...aria, ...(served && inputDefaults(served.value, served.format)) },
    choice(value) {
      const { 'aria-required': _, ...choiceAria } = aria;
      return {
        ...props,
        ...choiceAria,
        id: `${id}-${encodeURIComponent(value)}`,
        value: `${value}`,
        ...(served && choiceDefaults(served.value, `${value}`, served.format)),
      };
    },
  };
}
