'use client';

import { fingerprint, isSame, type Fingerprint } from '@polyvalid/core/internal';
import * as React from 'react';
import * as HookForm from 'react-hook-form';
import { memberAt } from '../../values/member.js';
import { snapshot } from '../../values/snapshot.js';
import { ariaOf, partsOf, stateOf, type FieldParts, type FieldState, type InputAria } from './field-state.js';
import { opened, type FormScope, type Scope } from '../scope.js';
import { useFormAnswer } from './use-form-answer.js';

/** What `useControlledField` gives. */
export interface UseControlledFieldReturn<T> extends FieldState, FieldParts {
  value: T;
  /** Takes the new value, and not an event. */
  onChange: (value: T) => void;
  /** For the element that takes the focus. */
  input: Pick<HookForm.ControllerRenderProps, 'name' | 'onBlur' | 'disabled'> &
    InputAria & { ref: (element: { focus(): void } | null) => void };
}

interface Held {
  value: unknown;
  print: Fingerprint;
}

/** A copy of the field's value, which stays the same object until the value changes. */
function heldBy({ store, path }: FormScope, before: Held | undefined): Held {
  const value = memberAt(store.control.valuesToRender, path);
  const print = fingerprint(value);
  return before && isSame(before.print, print) ? before : { value: snapshot(value), print };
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
  options?: { disabled?: boolean | undefined; shouldUnregister?: boolean | undefined },
): UseControlledFieldReturn<T> {
  const place = opened(scope);
  const { store, name } = place;
  const id = React.useId();
  const { field } = HookForm.useController({
    ...options,
    name,
    control: store.form.control,
  } as HookForm.UseControllerProps);
  // In older versions, `useController` stops hearing of its value once its row has moved.
  const {
    held,
    resets: _,
    ...state
  } = useFormAnswer<ReturnType<typeof stateOf> & { held: Held }>(store, 'everything', (before) => ({
    ...stateOf(place),
    held: heldBy(place, before?.held),
  }));

  const { onChange: setValue, value: __, ...input } = field;
  const onChange = React.useCallback(
    (value: T) => {
      // As an event, or a value with a member named `target` would be taken for one.
      setValue({ target: { value } });
      // React puts a text input's old value back, and moves its caret, unless the new one comes within the event.
      store.updateAfterTyping();
    },
    [setValue, store],
  );
  return {
    ...state,
    ...partsOf(id),
    value: held.value as T,
    onChange,
    input: { ...input, ...ariaOf(id, state) },
  };
}
