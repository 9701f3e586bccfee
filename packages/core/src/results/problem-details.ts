import type { ValidationResult } from '../model/result.js';
import { issuePath, type StandardIssue } from '../model/standard-schema.js';
import { formatPath } from '../paths/path.js';
import { groupMessages } from './result.js';

/** An RFC 9457 problem body with the `errors` member that ASP.NET Core adds. */
export interface ValidationProblemDetails {
  type: string;
  title: string;
  status: number;
  detail?: string;
  instance?: string;
  /** Messages by property name. The root's are under `''`. */
  errors: Record<string, string[]>;
}

/**
 * The body of a 400 response, to be sent as `application/problem+json`. It holds no attempted values.
 *
 * @param from A result, a `ValidationError`, or a failed Standard Schema result.
 * @param members Replaces or adds members, such as `title` or `instance`.
 */
export function toProblemDetails(
  from: Pick<ValidationResult, 'errors'> | { readonly issues: readonly StandardIssue[] },
  members?: Partial<Omit<ValidationProblemDetails, 'errors'>>,
): ValidationProblemDetails {
  const failures =
    'issues' in from
      ? from.issues.map((issue) => ({
          propertyName: formatPath(issuePath(issue)),
          errorMessage: issue.message,
        }))
      : from.errors;
  return {
    type: 'https://tools.ietf.org/html/rfc9110#section-15.5.1',
    title: 'The request has invalid values.',
    status: 400,
    ...members,
    errors: groupMessages(failures),
  };
}
