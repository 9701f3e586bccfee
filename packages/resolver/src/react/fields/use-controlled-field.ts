'use client';

import type { Entered } from '@polyvalid/core';
import * as React from 'react';
import type { ControllerRenderProps } from 'react-hook-form';
import { WidgetBinding } from '../../binding/widget-binding.js';
import { heldCopy, type HeldCopy } from '../../values/snapshot.js';
import { opened, type Scope } from '../scope.js';
import { useCommitEffect, useSelector } from '../use-selector.js';
import {
  ariaOf,
  disabledProp,
  partsOf,
  type FieldParts,
  type FieldState,
  type InputAria,
} from './field-state.js';
import { useFieldState } from './use-field-state.js';

/** A field for a date or a day also takes what a date picker gives, which `asDate` and `asDay` read. */
type Picked<T> = T extends Date ? Entered<Date> : '~day' extends keyof T ? Entered<T> : never;

/** What `useControlledField` gives. */
export interface UseControlledFieldReturn<T> extends FieldState, FieldParts {
  /** The field's value as it was loaded or entered. It stays the same object until it changes. */
  value: T;
  /** Takes the new value, and not an event. */
  onChange: (value: T | Picked<T>) => void;
  /** For the element that takes the focus. */
  input: Pick<ControllerRenderProps, 'name' | 'onBlur' | 'disabled'> &
    InputAria & { ref: (element: { focus(): void } | null) => void };
}

/**
 * As `useField`, for a widget that is given its value: a date picker, a combo box or a switch.
 *
 * @example
 * const field = useControlledField(scope);
 * return <Switch {...field.input} checked={field.value} onCheckedChange={field.onChange} />;
 */
export function useControlledField<T>(
  scope: Scope<T>,
  options?: {
    /** Disables the widget. The validator still checks its field. */
    disabled?: boolean | undefined;
    /** Removes the value when the widget unmounts, as in `useController`. */
    shouldUnregister?: boolean | undefined;
  },
): UseControlledFieldReturn<T> {
  const field = opened(scope);
  const { store, name, path } = field;
  const id = React.useId();
  const held = useSelector(store, path, (form, before: HeldCopy | undefined) =>
    heldCopy(form.valueAt(path), before),
  );
  const { node, isFormDisabled, ...state } = useFieldState(field);
  const binding = React.useMemo(() => new WidgetBinding(store, node), [store, node]);
  const disabledProps = disabledProp(options?.disabled, isFormDisabled || undefined);
  const { disabled } = disabledProps;
  const shouldUnregister = options?.shouldUnregister;
  useCommitEffect(
    () => binding.join({ disabled, shouldUnregister }),
    [binding, name, disabled, shouldUnregister],
  );

  const { ref, onChange, onBlur } = binding;
  return {
    ...state,
    ...partsOf(id),
    value: held.value as T,
    onChange,
    input: { ...disabledProps, name, ref, onBlur, ...ariaOf(id, state) },
  };
}
