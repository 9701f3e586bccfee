import type { ReactNode } from 'react';
import { CheckboxField } from '../fields/checkbox-field.tsx';
import { useText } from '../language/text-context.ts';
import { ClaimsFields } from '../steps/claims-fields.tsx';
import { StepFields } from '../steps/step-fields.tsx';
import { ErrorSummary } from './error-summary.tsx';
import { OutageNotice } from './outage-notice.tsx';
import { PageActions } from './page-actions.tsx';
import { Review } from './review.tsx';
import { StepTools } from './step-tools.tsx';
import { Stepper } from './stepper.tsx';
import { UndoToast } from './undo-toast.tsx';
import type { Flow } from './use-application.ts';
import type { StepEdits } from './use-step-edits.ts';

export function Wizard({ flow, edits }: { flow: Flow; edits: StepEdits }): ReactNode {
  const text = useText();
  const { steps, wizard } = flow;
  const { step: page, index } = wizard;
  const { kind } = page;

  return (
    <section className="card wizard" aria-label={text.wizard.title}>
      <Stepper flow={flow} onAdd={edits.add} />
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          void flow.advance();
        }}
      >
        <div className="page-top">
          <div className="page-heading">
            <p className="eyebrow">{text.wizard.position(index + 1, wizard.steps.length)}</p>
            <h2 {...wizard.heading}>{text.pages[kind].title}</h2>
            <p>{text.pages[kind].intro}</p>
          </div>
          {page.row !== undefined && (
            <StepTools kind={page.kind} index={page.row} count={steps.rows.length} edits={edits} />
          )}
        </div>
        {page.row !== undefined && <StepFields key={page.id} scope={page.scope} />}
        {page.kind === 'claims' && <ClaimsFields scope={page.scope} />}
        {page.kind === 'review' && (
          <>
            <Review pages={wizard.steps} onEdit={wizard.goTo} />
            <CheckboxField scope={page.scope} />
          </>
        )}
        <PageActions flow={flow} />
        {/* These stand below the buttons, where their coming and going moves nothing that is about to be clicked. */}
        <OutageNotice onRetry={flow.retry} />
        <ErrorSummary flow={flow} />
      </form>
      <UndoToast offer={edits.undo} />
    </section>
  );
}
