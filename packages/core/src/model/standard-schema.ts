import type { Finding } from './rule.js';

/** One problem, as Standard Schema (https://standardschema.dev) reports it. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

/** The `~standard` property of Standard Schema version 1. */
export interface StandardProps<Input = unknown, Output = Input> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) => StandardResult<Output> | Promise<StandardResult<Output>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/** An issue's path as plain keys. */
export function issuePath(issue: StandardIssue): (string | number)[] {
  return Array.from(issue.path ?? [], (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

/** A result with a list of issues is a failure, even if the list is empty. */
export function findingsOf(issues: readonly StandardIssue[]): Finding[] {
  return issues.length ? issues.map((issue) => ({ path: issuePath(issue), message: issue.message })) : [{}];
}
