import {
  useFluentForm,
  useList,
  useWizard,
  type UseFluentFormReturn,
  type UseListReturn,
  type UseWizardReturn,
} from '@polyvalid/react-hook-form';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import type { Api } from '../api/api.ts';
import { applicationValidator } from '../application/application-validator.ts';
import { blankApplication, type Application, type Lookups } from '../application/application.ts';
import type { Draft } from '../draft/draft-format.ts';
import { focusListControl } from '../fields/list-control.ts';
import { useText } from '../language/text-context.ts';
import type { Step } from '../steps/step.ts';
import { pagesOf, stepIndexOf, usePageKind, type Page, type PageKind } from './pages.ts';

/** A request that got no answer, and so can be tried again. */
type Outage = 'check' | 'advance';

export interface Flow {
  form: UseFluentFormReturn<Application, Lookups>;
  steps: UseListReturn<Step>;
  wizard: UseWizardReturn<Application, Page>;
  page: Page & { kind: PageKind };
  /** Whether a check or a submit that the visitor asked for is under way. */
  isBusy: boolean;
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

/** Where the library meets the page: the form, its list of steps, the wizard and the server. */
export function useApplication(
  api: Api,
  draft: Draft | undefined,
  onAccepted: (reference: string) => void,
): Flow {
  const { language, locale } = useText();
  const [outage, setOutage] = useState<Outage>();
  const [isBusy, setBusy] = useState(false);
  const [wasRefused, setRefused] = useState(false);

  const form = useFluentForm<Application, Lookups>({
    validator: applicationValidator,
    context: api,
    locale,
    mode: 'onTouched',
    defaultValues: draft?.values ?? blankApplication(),
    onCheckError: () => setOutage('check'),
  });
  const steps = useList(form.scope.at('steps'));
  const wizard = useWizard(form, { steps: pagesOf(form.scope, steps.rows), initialStep: draft?.step });
  const open = wizard.steps[wizard.index]!;
  const page = { ...open, kind: usePageKind(open) };

  const send = wizard.submit(async (application) => {
    const decision = await api.submit(application, language).catch(() => setOutage('advance'));
    if (decision?.accepted) onAccepted(decision.reference);
    else if (decision) form.setServerErrors(decision.problem);
    return decision?.accepted;
  });

  async function advance(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setOutage(undefined);
    const passed = await (page.kind === 'review' ? send() : wizard.next()).finally(() => setBusy(false));
    setRefused(!passed);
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
    flushSync(() => wizard.goTo(stepIndexOf(name) ?? 'review', { focus: name }));
    focusListControl(name);
  }

  return { form, steps, wizard, page, isBusy, wasRefused, advance, checkAll, reveal, retry: outage && retry };
}
