import {
  useDraft,
  useFluentForm,
  useList,
  useWizard,
  type UseDraftReturn,
  type UseFluentFormReturn,
  type UseListReturn,
  type UseWizardReturn,
} from '@polyvalid/react-hook-form';
import { useState } from 'react';
import type { Api } from '../api/api.ts';
import { applicationValidator } from '../application/application-validator.ts';
import {
  blankApplication,
  type Application,
  type Lookups,
  type SavedApplication,
} from '../application/application.ts';
import { SECRET_PATHS } from '../application/secrets.ts';
import { DRAFT_KEY, draftStorage } from '../draft/draft-storage.ts';
import { isApplication, migrate, VERSION } from '../draft/draft-values.ts';
import { focusListControl } from '../fields/list-control.ts';
import { useText } from '../language/text-context.ts';
import { setParams, useParam } from '../page/address.ts';
import type { Step } from '../steps/step.ts';
import { usePages, type Page } from './pages.ts';

/** A request that got no answer, and so can be tried again. */
type Outage = 'check' | 'advance';

export interface Flow {
  form: UseFluentFormReturn<Application, Lookups>;
  steps: UseListReturn<Step>;
  wizard: UseWizardReturn<Application, Page>;
  draft: UseDraftReturn;
  /** Whether the last try to go on was refused. */
  wasRefused: boolean;
  /** Goes on to the next page, or from the review sends the application. */
  advance: () => Promise<void>;
  /** Shows the errors of every step. */
  checkAll: () => Promise<void>;
  /** Opens a field's step and focuses the field. */
  reveal: (name: string) => void;
  /** Set while the server cannot be reached. */
  retry: (() => void) | undefined;
}

/** Where the library meets the page: the form, its list of steps, the draft, the wizard and the server. */
export function useApplication(
  api: Api,
  saved: SavedApplication | undefined,
  onAccepted: (reference: string) => void,
): Flow {
  const { language, locale } = useText();
  const [outage, setOutage] = useState<Outage>();
  const [wasRefused, setRefused] = useState(false);

  const form = useFluentForm<Application, Lookups>({
    validator: applicationValidator,
    context: api,
    locale,
    mode: 'onTouched',
    defaultValues: saved?.application ?? blankApplication(),
    onCheckError: () => setOutage('check'),
  });
  const steps = useList(form.scope.at('steps'));
  const draft = useDraft(form, {
    key: saved ? `${DRAFT_KEY}:${saved.reference}` : DRAFT_KEY,
    version: VERSION,
    migrate,
    accept: isApplication,
    omit: SECRET_PATHS,
    storage: draftStorage,
  });
  const wizard = useWizard(form, {
    steps: usePages(form.scope, steps.rows),
    step: useParam('step'),
    onStepChange: (step, options) => setParams({ step }, options),
  });

  const send = wizard.submit(async (application) => {
    const decision = await api
      .submit(application, language, saved?.reference)
      .catch(() => setOutage('advance'));
    if (decision?.accepted) {
      draft.discard();
      onAccepted(decision.reference);
    } else if (decision) form.setServerErrors(decision.problem);
    return decision?.accepted;
  });

  async function advance(): Promise<void> {
    if (wizard.isBusy) return;
    setOutage(undefined);
    setRefused(!(await (wizard.isLast ? send() : wizard.next())));
    setOutage((current) => current && 'advance');
  }

  async function checkAll(): Promise<void> {
    setOutage(undefined);
    setRefused(!(await form.trigger()));
  }

  function retry(): void {
    setOutage(undefined);
    // Any validation asks again what got no answer. One that names no field shows no new error.
    void (outage === 'advance' ? advance() : form.trigger([]));
  }

  function reveal(name: string): void {
    // What the list lacks is mended in the stepper, and not in any of its rows.
    if (name === steps.name) focusListControl(name);
    else wizard.goToField(name);
  }

  return { form, steps, wizard, draft, wasRefused, advance, checkAll, reveal, retry: outage && retry };
}
