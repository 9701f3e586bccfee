'use client';

import type { TypedPath, ValidationFailure } from '@polyvalid/core';
import * as React from 'react';
import type { LocateOptions } from '../../server/locate-messages.js';
import type { FieldWarning } from '../../store/form-result.js';
import type { FormStore } from '../../store/form-store.js';
import type { FieldAddress } from '../../store/rules-cache.js';
import { selectIsChecking, selectRules } from '../../store/selectors.js';
import type { StoreState } from '../../store/store-state.js';
import { parseName } from '../../values/member.js';
import { rootScopeOf, type Scope } from '../scope.js';
import { useSelector, WHOLE_FORM } from '../use-selector.js';
import { WatchedReads } from './watched-reads.js';

/** What `useFluentForm` adds to `useForm`. A component renders again when something that it read changes. */
export interface FormExtras<T> {
  /** The scope of the whole form, for `useField`, `useVariant` and `useList`. */
  scope: Scope<T>;
  /** The first warning or info at a path. `''` is the whole form. */
  warningAt: <P extends string>(path: TypedPath<T, P>) => FieldWarning | undefined;
  /** Whether the validator requires this field, given the form's other values. */
  isRequired: <P extends string>(path: TypedPath<T, P>) => boolean;
  /** Whether the field exists at all: false while a `relevantWhen` on it or around it does not hold. */
  isRelevant: <P extends string>(path: TypedPath<T, P>) => boolean;
  /** Whether an async check at or under a path has yet to answer. */
  isChecking: <P extends string>(path: TypedPath<T, P>) => boolean;
  /** Whether the request of an async check at or under a path has failed. It is false again once a retry begins. */
  hasCheckFailed: <P extends string>(path: TypedPath<T, P>) => boolean;
  /** Every error and warning of the latest validation, showing or not. Server errors are not among them. */
  getFailures: () => readonly ValidationFailure[];
  /**
   * Shows a server's errors, in place of its earlier ones. It takes what `readProblem` gives, problem details, a
   * dictionary of messages or a list of failures, and throws on anything else. Keys that match no field appear at
   * form level. A field's error stays until that field changes.
   */
  setServerErrors: (body: unknown, options?: LocateOptions) => void;
}

function outline({ path, errorCode, errorMessage, severity, variant }: ValidationFailure): unknown[] {
  return [path, errorCode, errorMessage, severity, variant];
}

function extrasOf<T>(store: FormStore, reads: WatchedReads): FormExtras<T> {
  const watched =
    <Selected>(method: string, select: (state: StoreState, field: FieldAddress) => Selected) =>
    (name: string): Selected => {
      const field = { name, path: parseName(name) };
      return reads.read(`${method} ${name}`, (state) => select(state, field));
    };
  return {
    scope: rootScopeOf(store) as unknown as Scope<T>,
    warningAt: watched('warningAt', ({ result }, { path }) => result.warningAt(path)),
    isRequired: watched('isRequired', (state, field) => selectRules(state, field).isRequired),
    isRelevant: watched('isRelevant', (state, field) => selectRules(state, field).isRelevant),
    isChecking: watched('isChecking', (state, { path }) => selectIsChecking(state, path)),
    hasCheckFailed: watched('hasCheckFailed', ({ result }, { path }) => result.hasFaultWithin(path)),
    getFailures() {
      reads.read('getFailures', ({ result }) => result.failures.map(outline));
      return store.state.result.failures;
    },
    setServerErrors: store.actions.setServerErrors,
  };
}

export function useFormExtras<T>(store: FormStore): FormExtras<T> {
  const reads = React.useMemo(() => new WatchedReads(store.state), [store]);
  const changes = useSelector(store, WHOLE_FORM, () => reads.countChanges());
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- New functions tell memoised callers to read again.
  return React.useMemo(() => extrasOf<T>(store, reads), [store, reads, changes]);
}
