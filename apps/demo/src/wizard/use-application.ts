import {
  useFluentForm,
  useWizard,
  type UseFluentFormReturn,
  type UseWizardReturn,
} from '@polyvalid/react-hook-form';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { useFieldArray, type UseFieldArrayReturn } from 'react-hook-form';
import type { Api } from '../api/api.ts';
import { applicationValidator } from '../application/application-validator.ts';
import { blankApplication, type Application, type Lookups } from '../application/application.ts';
import type { Draft } from '../draft/draft-format.ts';
import { focusListControl } from '../fields/list-message.tsx';
import { useText } from '../language/text-context.ts';
import { pagesOf, stepIndexOf, type Page } from './pages.ts';

/** A request that got no answer, and so can be tried again. */
type Outage = 'check' | 'advance';

export interface Flow {
  form: UseFluentFormReturn<Application, Lookups>;
  rows: UseFieldArrayReturn<Application, 'steps'>;
  wizard: UseWizardReturn<Application, Page>;
  page: Page;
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
  const rows = useFieldArray({ control: form.control, name: 'steps' });
  const wizard = useWizard(form, { steps: pagesOf(rows.fields), initialStep: draft?.step });
  const page = wizard.steps[wizard.index]!;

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
    if (outage === 'advance') return void advance();
    const emails = rows.fields.flatMap(({ kind }, index) =>
      kind === 'applicant' ? [`steps.${index}.email` as const] : [],
    );
    void form.trigger(emails);
  }

  function reveal(name: string): void {
    flushSync(() => wizard.goTo(stepIndexOf(name) ?? 'review', { focus: name }));
    focusListControl(name);
  }

  return { form, rows, wizard, page, isBusy, wasRefused, advance, checkAll, reveal, retry: outage && retry };
}
