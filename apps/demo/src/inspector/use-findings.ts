import type { ValidationFailure } from '@polyvalid/core';
import { listErrors, useFluentFormContext, type NamedError } from '@polyvalid/react-hook-form';
import { useFormState } from 'react-hook-form';
import type { Application } from '../application/application.ts';
import { pageOf, type Page } from '../wizard/pages.ts';

/** A failure's way from the validator to the form. */
export interface Finding {
  variant: string;
  propertyName: string;
  /** The name that the input is registered under. */
  field: string;
  code: string;
  message: string;
  tone: 'error' | 'warning';
}

const NO_VARIANT = 'application';

function fromValidator(failure: ValidationFailure): Finding {
  return {
    variant: String(failure.variant ?? NO_VARIANT),
    propertyName: failure.propertyName,
    field: failure.path.join('.'),
    code: failure.errorCode,
    message: failure.errorMessage,
    tone: failure.severity === 'error' ? 'error' : 'warning',
  };
}

/** Problem details name no variant, so the step's kind stands in. */
function fromServer({ name, error }: NamedError, pages: readonly Page[]): Finding {
  return {
    variant: pageOf(pages, name)?.kind ?? NO_VARIANT,
    propertyName: name.replace(/\.(\d+)/g, '[$1]'),
    field: name,
    code: error.type,
    message: error.message ?? '',
    tone: 'error',
  };
}

/** Every failure of the form's values, whether or not its field shows it yet, in the order of the steps. */
export function useFindings(pages: readonly Page[]): Finding[] {
  const { getFailures } = useFluentFormContext<Application>();
  const refused = listErrors(useFormState<Application>().errors).filter(
    ({ error }) => error.type === 'server',
  );
  const position = ({ field }: Finding): number => pages.indexOf(pageOf(pages, field) ?? pages.at(-1)!);
  return [...getFailures().map(fromValidator), ...refused.map((error) => fromServer(error, pages))].sort(
    (a, b) => position(a) - position(b),
  );
}
