'use client';

import type { TypedPath } from '@polyvalid/core';
import * as React from 'react';
import type { Control, FieldValues } from 'react-hook-form';
import type { DraftStorage } from '../../draft/draft-slot.js';
import type { FormDraft } from '../../draft/form-draft.js';
import type { FormStore } from '../../store/form-store.js';
import { stores } from '../../store/stores.js';
import { draftLinks } from '../../store/wizard-link.js';
import { useSelector, WHOLE_FORM } from '../use-selector.js';
import { DraftView, type UseDraftReturn } from './draft-view.js';

type WithIndices<P extends string> = P extends `${infer Head}*${infer Rest}`
  ? `${Head}0${WithIndices<Rest>}`
  : P;

/** `P` if it is a path in the form, with `*` for any row. A misspelt one would let a secret into storage. */
type OmitPath<T, P extends string> = P extends unknown
  ? WithIndices<P> extends TypedPath<T, WithIndices<P>>
    ? P
    : TypedPath<T, WithIndices<P>>
  : never;

/** What `useDraft` takes. */
export interface UseDraftOptions<T, Omitted extends string = string> {
  /** The key in storage. While it is `null`, nothing is restored or saved. */
  key: string | null;
  /** Raise it when the values change shape. 1 by default. */
  version?: number | undefined;
  /** Brings the values of a draft with a lower `version` up to date. To refuse them, throw or return `undefined`. */
  migrate?: ((stored: unknown, version: number) => object | undefined) | undefined;
  /** Whether the form can show these values. It is asked of every draft, after `migrate`. */
  accept?: ((values: unknown) => boolean) | undefined;
  /** Makes a class instance, such as a dayjs value, again from what its `toJSON` gave. */
  revive?: ((json: unknown, name: string) => unknown) | undefined;
  /** Fields that are never stored, and come back with their default values. `*` stands for any row. */
  omit?: readonly OmitPath<T, Omitted>[] | undefined;
  /** `localStorage` by default. */
  storage?: DraftStorage | undefined;
}

/** Saves when the page hides, which may be the last that a script hears of it. Returns the function that stops. */
function saveOnHide(store: FormStore, draft: FormDraft): () => void {
  const save = (): void => {
    store.values.collect();
    draft.save();
  };
  const page = globalThis.document?.defaultView;
  page?.addEventListener('pagehide', save);
  page?.document.addEventListener('visibilitychange', save);
  return () => {
    page?.removeEventListener('pagehide', save);
    page?.document.removeEventListener('visibilitychange', save);
    draft.save();
  };
}

/**
 * Saves a form's values as they are entered, and restores them when the form next mounts. Call it before `useWizard`,
 * whose open step is saved too. Files and what was typed into a password input are never stored.
 *
 * @example const draft = useDraft(form, { key: 'claim', omit: ['payment.number'] });
 */
export function useDraft<T extends FieldValues, Context, Output, const Omitted extends string = never>(
  form: { control: Control<T, Context, Output> },
  options: UseDraftOptions<NoInfer<T>, Omitted>,
): UseDraftReturn {
  const store = stores.get(form.control);
  if (!store) throw new TypeError('useDraft() needs the form of useFluentForm().');
  const { key, version = 1 } = options;
  if (key !== null && (typeof key !== 'string' || !key))
    throw new TypeError('useDraft() needs a key: some text, or null for no draft.');
  if (!Number.isFinite(version)) throw new TypeError('useDraft() needs a number as its version.');

  const view = React.useMemo(() => new DraftView(store, key), [store, key]);
  const { draft } = view;
  // Already in this render, the wizard must know that there is something to wait for.
  if (draft) draftLinks.set(store, draft);
  React.useInsertionEffect(() => draft?.setOptions({ ...options, version }));
  React.useInsertionEffect(() => {
    if (!draft) return undefined;
    draftLinks.set(store, draft);
    const stop = draft.connect();
    return () => {
      stop();
      if (draftLinks.get(store) === draft) draftLinks.delete(store);
    };
  }, [store, draft]);

  // Not a layout effect: `useForm` takes its `values` prop in an effect that comes just before this one.
  const resets = useSelector(store, WHOLE_FORM, (state) => state.resets);
  const isLoading = useSelector(store, WHOLE_FORM, (state) => state.isLoading);
  React.useEffect(() => draft?.open(), [draft, resets, isLoading]);
  React.useEffect(() => draft && saveOnHide(store, draft), [store, draft]);
  return React.useSyncExternalStore(view.subscribe, view.latest, view.onServer);
}
