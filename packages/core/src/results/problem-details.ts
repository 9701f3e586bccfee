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

/** RFC 9110 has a section for each status from 400 to 417 in turn, and then only for some. */
const LATER_SECTIONS: Record<number, number> = { 421: 20, 426: 22 };

/** A link to a client error's definition, as ASP.NET Core gives it. `about:blank` says that the status tells all. */
function typeFor(status: number): string {
  if (status === 422) return 'https://tools.ietf.org/html/rfc4918#section-11.2';
  const section = status >= 400 && status <= 417 ? status - 399 : LATER_SECTIONS[status];
  return section ? `https://tools.ietf.org/html/rfc9110#section-15.5.${section}` : 'about:blank';
}

/**
 * The body of a refusal, to be sent as `application/problem+json`. It holds no attempted values.
 *
 * @param from A result, a `ValidationError`, or a failed Standard Schema result.
 * @param members Replaces or adds members, such as `title` or `instance`. `status` is 400 unless given, and `type`
 * follows it.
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
  const status = members?.status ?? 400;
  return {
    type: typeFor(status),
    title: 'The request has invalid values.',
    status,
    ...members,
    errors: groupMessages(failures),
  };
}
