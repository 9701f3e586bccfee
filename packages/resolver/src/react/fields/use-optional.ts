'use client';

import type { Entered } from '@polyvalid/core';
import * as React from 'react';
import { switchOptional } from '../../binding/switch-optional.js';
import { selectError } from '../../store/selectors.js';
import { opened, type Scope } from '../scope.js';
import { useCommitEffect, useSelector } from '../use-selector.js';
import { ariaOf, disabledProp, partsOf, type FieldParts, type InputAria } from './field-state.js';
import { useHydration } from './use-hydration.js';

interface OptionalSwitch extends Pick<FieldParts, 'label' | 'note'> {
  /** Off removes the object and its errors. On again restores what was typed. */
  switchTo: (isOn: boolean) => void;
  /** The message of the error on the object as a whole. */
  error: string | undefined;
  /** For the `<input>` that switches it. It has no name, as it is no value of the form. */
  checkbox: Omit<InputAria, 'aria-required'> & {
    type: 'checkbox';
    checked: boolean;
    onChange: (event: { target: { checked: boolean } }) => void;
    disabled?: boolean;
  };
}

/** What `useOptional` gives. Testing `isOn` narrows `scope`. */
export type UseOptionalReturn<T> = OptionalSwitch &
  (
    | {
        /** Whether the object is there. */
        isOn: true;
        /** The same scope, without `null` and `undefined` while it is on. */
        scope: Scope<NonNullable<T>>;
      }
    | { isOn: false; scope: Scope<T> }
  );

/**
 * An object that the user may switch on and off, such as a billing address.
 *
 * @param start The object's first values.
 * @example
 * const billing = useOptional(scope, { street: '', zip: '' });
 * return <><input {...billing.checkbox} />{billing.isOn && <Address scope={billing.scope} />}</>;
 */
export function useOptional<T extends object | null | undefined>(
  scope: Scope<T>,
  start: NoInfer<NonNullable<T> | Entered<NonNullable<T>>>,
): UseOptionalReturn<T> {
  const { store, name, path } = opened(scope);
  if (!path.length)
    throw new TypeError('useOptional() takes the scope of a member, and not of the whole form.');
  const id = React.useId();
  const { label, note } = partsOf(id);
  const { node, isOn, error, isFormDisabled } = useSelector(store, path, (form) => ({
    node: form.nodeAt(path),
    isOn: form.valueAt(path) != null,
    error: selectError(form, path),
    isFormDisabled: form.disabled,
  }));

  const latestStart = React.useRef(start as object);
  useCommitEffect(() => void (latestStart.current = start as object));
  const switchTo = React.useCallback(
    (to: boolean) => {
      store.values.collect();
      switchOptional(store, node, latestStart.current, to);
    },
    [store, node],
  );
  useCommitEffect(() => {
    const { optionals } = store.values.control;
    const notes = optionals.get(name) ?? new Set();
    optionals.set(name, notes.add(note.id));
    return () => void notes.delete(note.id);
  }, [store, name, note.id]);
  useHydration(() => {
    const { checked = isOn } = (document.getElementById(id) ?? {}) as Partial<HTMLInputElement>;
    return checked === isOn ? undefined : () => switchTo(checked);
  });

  const { 'aria-required': _, ...aria } = ariaOf(id, { error, isRequired: false });
  const checkbox: OptionalSwitch['checkbox'] = {
    ...aria,
    ...disabledProp(undefined, isFormDisabled),
    type: 'checkbox',
    checked: isOn,
    onChange: ({ target }) => switchTo(target.checked),
  };
  return { isOn, scope, switchTo, error, label, note, checkbox } as UseOptionalReturn<T>;
}
