'use client';

import type { TypedPath, ValidationFailure, Validator } from '@polyvalid/core';
import { isAt, isWithin, parsePath, type Key } from '@polyvalid/core/internal';
import * as React from 'react';
import { choose } from '../checking/question.js';
import type { FormStore } from '../form/form-store.js';
import { useWatchedAnswers } from './use-watched-answers.js';

/** A failure that does not stop the form. */
export interface FieldWarning {
  /** The error code. */
  type: string;
  message: string;
  severity: 'warning' | 'info';
}

/** What `useFluentForm` adds to `useForm`. A component renders again when an answer that it read changes. */
export interface FormExtras<T> {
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
   * Shows a server's errors, in place of its earlier ones. It takes ASP.NET Core's validation problem details, a
   * dictionary of messages or a list of failures, and throws on anything else. Keys that match no field appear at
   * form level. A field's error stays until that field changes.
   */
  setServerErrors: (body: unknown) => void;
}

function warningAt({ verdict }: FormStore, path: Key[]): FieldWarning | undefined {
  const found = verdict.warnings.find((one) => isAt(path, one.path));
  return (
    found && {
      type: found.errorCode,
      message: found.errorMessage,
      severity: found.severity as 'warning' | 'info',
    }
  );
}

function isRequired(store: FormStore, path: string): boolean {
  const { validator, options, context, values } = store.question();
  const ruleSets = choose(options.ruleSets, values(), context);
  return (validator as Validator<unknown>).isRequired(values(), path, { ruleSets, context });
}

function isChecking({ verdict }: FormStore, path: Key[]): boolean {
  return verdict.asking.some((pending) => isWithin(path, pending));
}

function hasCheckFailed({ verdict }: FormStore, path: Key[]): boolean {
  return verdict.faults.some((fault) => isWithin(path, fault.path));
}

export function useFormExtras<T>(store: FormStore): FormExtras<T> {
  const [answers, version] = useWatchedAnswers(store);
  const setServerErrors = React.useCallback((body: unknown) => store.setServerErrors(body), [store]);
  return React.useMemo(
    () => ({
      warningAt: (path: string) => answers.ask(`warning ${path}`, () => warningAt(store, parsePath(path))),
      isRequired: (path: string) => answers.ask(`required ${path}`, () => isRequired(store, path)),
      isChecking: (path: string) => answers.ask(`checking ${path}`, () => isChecking(store, parsePath(path))),
      hasCheckFailed: (path: string) =>
        answers.ask(`failed ${path}`, () => hasCheckFailed(store, parsePath(path))),
      getFailures() {
        answers.ask('failures', () =>
          store.verdict.failures.map((one) => [
            one.path,
            one.errorCode,
            one.errorMessage,
            one.severity,
            one.variant,
          ]),
        );
        return store.verdict.failures;
      },
      setServerErrors,
    }),
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- New functions tell memoised callers to ask again.
    [store, answers, setServerErrors, version],
  );
}
