import { useState, type ReactNode } from 'react';
import { FormProvider } from 'react-hook-form';
import type { Api } from '../api/api.ts';
import { DraftNotice } from '../draft/draft-notice.tsx';
import { openDraft, storeDraft } from '../draft/draft-storage.ts';
import { useSavedDraft } from '../draft/use-saved-draft.ts';
import { Inspector } from '../inspector/inspector.tsx';
import { useApplication } from '../wizard/use-application.ts';
import { useStepEdits } from '../wizard/use-step-edits.ts';
import { Wizard } from '../wizard/wizard.tsx';
import { Hero } from './hero.tsx';

interface WorkbenchProps {
  api: Api;
  onAccepted: (reference: string) => void;
}

/** The wizard and the inspector, on one form. */
export function Workbench({ api, onAccepted }: WorkbenchProps): ReactNode {
  const [opened] = useState(openDraft);
  const flow = useApplication(api, opened.draft, (reference) => {
    storeDraft(undefined);
    onAccepted(reference);
  });
  const edits = useStepEdits(flow);
  const [news, dismissNews] = useSavedDraft(flow.form, flow.wizard.index, opened);

  return (
    <FormProvider {...flow.form}>
      <Hero onExample={edits.load} onClear={edits.clear} />
      {news && <DraftNotice news={news} onDismiss={dismissNews} />}
      <div className="workbench">
        <Wizard flow={flow} edits={edits} />
        <Inspector page={flow.page.kind} index={flow.wizard.index} onReveal={flow.reveal} />
      </div>
    </FormProvider>
  );
}
