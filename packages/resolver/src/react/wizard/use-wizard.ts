'use client';

import * as React from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { formControlOf } from '../../rhf/form-control.js';
import { stores } from '../../store/stores.js';
import { Navigation, type Shown } from '../../wizard/navigation.js';
import { Progress } from '../../wizard/progress.js';
import { repeatedName } from '../../wizard/repeated-names.js';
import { WizardForm } from '../../wizard/wizard-form.js';
import { useCommitEffect } from '../use-selector.js';
import { usePosition, type PositionProps } from './use-position.js';
import { useRecheckOnEdit } from './use-recheck-on-edit.js';
import { useStepFocus } from './use-step-focus.js';
import { useStepStates } from './use-step-states.js';
import { useWizardLink } from './use-wizard-link.js';
import type { AnyStep, UseWizardProps, UseWizardReturn } from './wizard-types.js';

/**
 * Runs a form as a wizard. Only the open step needs to be mounted, and `steps` may change between renders.
 *
 * @example
 * const wizard = useWizard(form, { steps: [{ id: 'pay', scope: form.scope.at('payment') }, { id: 'review' }] });
 * return <form onSubmit={wizard.handleSubmit(send)}>…</form>;
 */
export function useWizard<T extends FieldValues, Context, const Steps extends readonly AnyStep[], Output = T>(
  form: UseFormReturn<T, Context, Output>,
  props: UseWizardProps<T, Steps, NoInfer<Output>>,
): UseWizardReturn<T, Steps[number], Output> {
  const methods = form as unknown as UseFormReturn;
  const untyped = props as unknown as PositionProps & Pick<Shown, 'onNext'>;
  const { control } = methods;
  const wizardForm = React.useMemo(
    () => new WizardForm(formControlOf(control), stores.get(control)),
    [control],
  );
  const progress = React.useMemo(() => new Progress(wizardForm), [wizardForm]);
  // Before any effect that may load values.
  React.useInsertionEffect(() => progress.connect(), [progress]);
  useRecheckOnEdit(methods);

  const { steps, position, isLoading, move } = usePosition(wizardForm, progress, untyped);
  const { index, visits, focus } = position;
  const repeated = repeatedName(steps);
  React.useEffect(() => {
    if (repeated !== undefined)
      console.warn(`Two steps of a wizard are called "${repeated}". Give each its own id and slug.`);
  }, [repeated]);
  const states = useStepStates(wizardForm, progress, steps, index);

  const [isWorking, setBusy] = React.useState(false);
  const navigation = React.useMemo(
    () => new Navigation({ form: wizardForm, progress, move, setBusy }),
    [wizardForm, progress, move],
  );
  // Both come before the layout effects of the steps, which may use the wizard.
  React.useInsertionEffect(() =>
    navigation.show({ methods, steps, index, isLoading, onNext: untyped.onNext }),
  );
  useWizardLink(wizardForm, navigation, steps);
  useCommitEffect(() => navigation.noteVisit(visits), [navigation, visits]);
  const heading = useStepFocus(wizardForm.control, navigation, focus);

  const { next, back, goTo, goToField, submit, handleSubmit, nextButton } = navigation;
  return {
    step: states[index],
    index,
    steps: states,
    isFirst: index === 0,
    isLast: index >= steps.length - 1,
    isBusy: isWorking || isLoading,
    heading,
    next,
    back,
    goTo,
    goToField,
    submit,
    handleSubmit,
    nextButton,
  } as unknown as UseWizardReturn<T, Steps[number], Output>;
}
