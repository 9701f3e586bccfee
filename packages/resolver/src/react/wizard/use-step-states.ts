'use client';

import * as React from 'react';
import * as HookForm from 'react-hook-form';
import type { Progress } from '../../wizard/progress.js';
import { reuseStates } from '../../wizard/step-states.js';
import type { Step } from '../../wizard/step.js';
import type { WizardForm } from '../../wizard/wizard-form.js';
import { useCommitEffect, useSelector, WHOLE_FORM } from '../use-selector.js';

type States = ReturnType<typeof reuseStates>;

/** Reading a member of the form's state subscribes to it. */
const subscribeTo = ({ errors, isLoading }: HookForm.FormState<object>): unknown[] => [errors, isLoading];

/** Each step's status. The component renders again when one changes, and not for each new error message. */
export function useStepStates(
  form: WizardForm,
  progress: Progress,
  steps: readonly Step[],
  index: number,
): States {
  const { store, control } = form;
  // A plain `useForm` tells of its changes only so.
  const plainState = HookForm.useFormState({ control: control.inner, disabled: !!store });
  if (!store) subscribeTo(plainState);

  const standings = useSelector(store, WHOLE_FORM, () =>
    form.haveErrors(steps).map((hasErrors, i) => {
      if (hasErrors) return 'error';
      return i !== index && progress.isComplete(steps[i]!) ? 'complete' : 'upcoming';
    }),
  );
  const { resets } = progress;
  useCommitEffect(() => progress.noteCommit(steps, resets));
  React.useEffect(() => store?.subscribe(WHOLE_FORM, () => progress.noteChecked()), [store, progress]);

  const committed = React.useRef<States>([]);
  const states = reuseStates(
    // oxlint-disable-next-line react/refs -- It only lets an equal step keep its identity.
    committed.current,
    steps.map(({ given }, i) => ({
      ...given,
      hasErrors: standings[i] === 'error',
      status: i === index ? 'current' : standings[i]!,
    })),
  );
  useCommitEffect(() => void (committed.current = states));
  return states;
}
