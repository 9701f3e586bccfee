import type { ReactNode } from 'react';
import { FormProvider } from 'react-hook-form';
import type { Api } from '../api/api.ts';
import type { SavedApplication } from '../application/application.ts';
import { DraftNotice } from '../draft/draft-notice.tsx';
import { Inspector } from '../inspector/inspector.tsx';
import { useApplication } from '../wizard/use-application.ts';
import { useStepEdits } from '../wizard/use-step-edits.ts';
import { Wizard } from '../wizard/wizard.tsx';
import { Hero } from './hero.tsx';
import { SavedNotice } from './saved-notice.tsx';

interface WorkbenchProps {
  api: Api;
  saved?: SavedApplication;
  onAccepted: (reference: string) => void;
}

/** The wizard and the inspector, on one form. */
export function Workbench({ api, saved, onAccepted }: WorkbenchProps): ReactNode {
  const flow = useApplication(api, saved, onAccepted);
  const edits = useStepEdits(flow);

  return (
    <FormProvider {...flow.form}>
      <Hero isSaved={!!saved} onExample={edits.load} onClear={edits.clear} />
      {saved && <SavedNotice reference={saved.reference} onRevert={edits.revert} />}
      <DraftNotice key={flow.draft.status} draft={flow.draft} isSaved={!!saved} />
      <div className="workbench">
        <Wizard flow={flow} edits={edits} />
        <Inspector flow={flow} saved={saved?.application} />
      </div>
    </FormProvider>
  );
}
