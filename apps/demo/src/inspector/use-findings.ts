import type { ValidationFailure } from '@polyvalid/core';
import { listErrors, useFluentFormContext, type NamedError } from '@polyvalid/react-hook-form';
import { useFormState } from 'react-hook-form';
import type { Application } from '../application/application.ts';
import { stepIndexOf } from '../wizard/pages.ts';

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
function fromServer({ name, error }: NamedError, { steps }: Application): Finding {
  return {
    variant: steps[stepIndexOf(name) ?? -1]?.kind ?? NO_VARIANT,
    propertyName: name.replace(/\.(\d+)/g, '[$1]'),
    field: name,
    code: error.type,
    message: error.message ?? '',
    tone: 'error',
  };
}

/** Every failure of the form's values, whether or not its field shows it yet, in the order of the steps. */
export function useFindings(): Finding[] {
  const { getFailures, getValues } = useFluentFormContext<Application>();
  const refused = listErrors(useFormState<Application>().errors).filter(
    ({ error }) => error.type === 'server',
  );
  const values = getValues();
  const position = ({ field }: Finding): number => stepIndexOf(field) ?? values.steps.length;
  return [...getFailures().map(fromValidator), ...refused.map((error) => fromServer(error, values))].sort(
    (a, b) => position(a) - position(b),
  );
}
