import type { ValidationFailure } from '@polyvalid/core';
import { listErrors } from '@polyvalid/react-hook-form';
import { useEffect, useState } from 'react';
import { useFormState, useWatch } from 'react-hook-form';
import { applicationValidator } from '../application/application-validator.ts';
import type { Application, Lookups } from '../application/application.ts';
import { useText } from '../language/text-context.ts';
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

// The form already asks the server. Its answers are read from the form's errors, so that nothing is asked twice.
const NO_REQUESTS: Lookups = { isEmailFree: async () => true };
const FROM_SERVER = new Set(['emailTaken', 'server']);

function findingOf(failure: ValidationFailure): Finding {
  return {
    variant: String(failure.variant ?? 'application'),
    propertyName: failure.propertyName,
    field: failure.path.join('.'),
    code: failure.errorCode,
    message: failure.errorMessage,
    tone: failure.severity === 'error' ? 'error' : 'warning',
  };
}

/** Every failure of the form's values, whether or not its field shows it yet. */
export function useFindings(): Finding[] {
  const { locale } = useText();
  const [steps, confirmed] = useWatch<Application, ['steps', 'confirmed']>({ name: ['steps', 'confirmed'] });
  const { errors } = useFormState<Application>();
  const [local, setLocal] = useState<Finding[]>([]);

  useEffect(() => {
    let isCurrent = true;
    void applicationValidator
      .validateAsync({ steps, confirmed }, { context: NO_REQUESTS, locale })
      .then(({ errors, warnings }) => isCurrent && setLocal([...errors, ...warnings].map(findingOf)));
    return () => void (isCurrent = false);
  }, [steps, confirmed, locale]);

  const remote = listErrors(errors)
    .filter(({ error }) => FROM_SERVER.has(error.type))
    .map(({ name, error }): Finding => ({
      variant: steps[stepIndexOf(name) ?? -1]?.kind ?? 'application',
      propertyName: name.replace(/\.(\d+)/g, '[$1]'),
      field: name,
      code: error.type,
      message: error.message ?? '',
      tone: 'error',
    }));
  const position = ({ field }: Finding): number => stepIndexOf(field) ?? steps.length;
  return [...local, ...remote].sort((a, b) => position(a) - position(b));
}
