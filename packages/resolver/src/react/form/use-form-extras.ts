'use client';

import type { TypedPath, ValidationFailure } from '@polyvalid/core';
import type { Key } from '@polyvalid/core/internal';
import * as React from 'react';
import type { FormStore } from '../../store/form-store.js';
import type { FieldWarning } from '../../store/form-result.js';
import type { WatchedAnswers } from './watched-answers.js';
import type { Scope } from '../scope.js';
import type { LocateOptions } from '../../server/locate-messages.js';
import { parseName } from '../../values/member.js';
import { useWatchedAnswers } from './use-watched-answers.js';

/** What `useFluentForm` adds to `useForm`. A component renders again when an answer that it read changes. */
export interface FormExtras<T> {
  /** The whole form as a typed place, for `useField`, `useVariant` and `useList`. */
  scope: Scope<T>;
  /** The first warning or info at a path. `''` is the whole form. */
  warningAt: <P extends string>(path: TypedPath<T, P>) => FieldWarning | undefined;
  /** Whether the validator requires this field, given the form's other values. */
  isRequired: <P extends string>(path: TypedPath<T, P>) => boolean;
  /** Whether an async check at or under a path has yet to answer. */
  isChecking: <P extends string>(path: TypedPath<T, P>) => boolean;
  /** Whether the request of an async check at or under a path has failed. It is false again once a retry begins. */
  hasCheckFailed: <P extends string>(path: TypedPath<T, P>) => boolean;
  /** Every error and warning of the latest verdict, showing or not. Server errors are not among them. */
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

function extrasOf<T>(store: FormStore, answers: WatchedAnswers): FormExtras<T> {
  const { verdict } = store;
  const watched =
    <Answer>(question: string, ask: (path: Key[]) => Answer) =>
    (name: string): Answer => {
      const path = parseName(name);
      return answers.ask(`${question} ${name}`, 'notes', () => ask(path));
    };
  return {
    scope: store.scope as unknown as Scope<T>,
    warningAt: watched('warning', (path) => verdict.latest.warningAt(path)),
    isRequired: (name: string) => answers.ask(`required ${name}`, 'notes', () => store.isRequired(name)),
    isChecking: watched('checking', (path) => store.isChecking(path)),
    hasCheckFailed: watched('failed', (path) => verdict.latest.hasFaultWithin(path)),
    getFailures() {
      answers.ask('failures', 'everything', () => verdict.latest.failures.map(outline));
      return verdict.latest.failures;
    },
    setServerErrors: store.setServerErrors,
  };
}

export function useFormExtras<T>(store: FormStore): FormExtras<T> {
  const [answers, version] = useWatchedAnswers(store);
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- New functions tell memoised callers to ask again.
  return React.useMemo(() => extrasOf<T>(store, answers), [store, answers, version]);
}
