'use client';

import * as React from 'react';
import { isEqual } from '../../values/member.js';
import {
  advance,
  firstPosition,
  type Focus,
  type Position,
  type Surroundings,
  type Target,
} from '../../wizard/position.js';
import type { Progress } from '../../wizard/progress.js';
import { readStep, type GivenStep, type Step } from '../../wizard/step.js';
import type { WizardForm } from '../../wizard/wizard-form.js';
import { useSelector, WHOLE_FORM } from '../use-selector.js';
import type { UseWizardProps } from './wizard-types.js';

export interface PositionProps extends Pick<
  UseWizardProps<object, []>,
  'initialStep' | 'step' | 'onStepChange'
> {
  steps: readonly GivenStep[];
}

interface UsePositionReturn {
  /** The relevant ones. */
  steps: readonly Step[];
  position: Position;
  isLoading: boolean;
  move: (target: Target, focus?: Focus) => void;
}

/** `useForm` starts with its `defaultValues`, and takes its `values` prop only in an effect. */
function useAwaitsValuesProp({ control, store }: WizardForm): boolean {
  const [awaits, setAwaits] = React.useState(() => {
    const { values } = control.options;
    return !!values && !store?.state.resets && !isEqual(values, control.values);
  });
  // oxlint-disable-next-line react/set-state-in-effect -- Only the passing of that effect can be waited for.
  React.useEffect(() => setAwaits(false), []);
  return awaits;
}

function markSent(position: Position): Position['requests'] {
  const unsent = position.requests.filter(({ isSent }) => !isSent);
  for (const request of unsent) request.isSent = true;
  return unsent;
}

/** Which steps there are and which is open, kept in line with the form, its draft and the app's `step`. */
export function usePosition(form: WizardForm, progress: Progress, props: PositionProps): UsePositionReturn {
  const { onStepChange } = props;
  const allSteps = props.steps.map(readStep);
  const relevance = useSelector(form.store, WHOLE_FORM, () => allSteps.map((step) => form.isRelevant(step)));
  const steps = allSteps.filter((_, i) => relevance[i]);
  const { arrivals, isFormLoading } = useSelector(form.store, WHOLE_FORM, () => ({
    arrivals: progress.arrivals,
    isFormLoading: form.isLoading,
  }));
  const isLoading = useAwaitsValuesProp(form) || isFormLoading;

  const around: Surroundings = {
    allSteps,
    steps,
    appStep: props.step ?? null,
    app: onStepChange && ('step' in props ? 'owns' : 'listens'),
    initialStep: props.initialStep,
    draftStep: form.draft?.step,
    isLoading,
    arrivals,
    hasUserActed: progress.hasUserActed,
    breaksRules: (step) => form.standingOf(step) === 'fails',
    firstFailing: (before) => form.firstFailing(before),
    markPassed: (passed) => progress.markPassed(passed),
  };
  const [before, setPosition] = React.useState(() => firstPosition(around));
  const position = advance(before, around);
  if (position !== before) setPosition(position);

  // Not a layout effect: a router may not be ready to navigate before its own have run.
  React.useEffect(() => {
    // Values that have come since the render bring another, which may decide otherwise.
    if (isLoading || form.isLoading || progress.arrivals !== arrivals) return;
    for (const { slug, replace } of markSent(position)) onStepChange?.(slug, { replace });
  });
  const { slug } = position;
  React.useEffect(() => {
    if (!isLoading && !form.isLoading && slug !== undefined) form.draft?.noteStep(slug);
  }, [form, isLoading, slug]);

  const move = React.useCallback<UsePositionReturn['move']>(
    (target, focus) => setPosition((latest) => ({ ...latest, move: { target, focus } })),
    [],
  );
  return { steps, position, isLoading, move };
}
