import type { ReactNode } from 'react';
import { CheckboxField } from '../fields/checkbox-field.tsx';
import { useText } from '../language/text-context.ts';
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
  const { form, steps, wizard, page } = flow;
  const { kind } = page;
  const { index } = wizard;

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
          {kind !== 'review' && (
            <StepTools kind={kind} index={index} count={steps.rows.length} edits={edits} />
          )}
        </div>
        {kind === 'review' ? (
          <>
            <Review onEdit={wizard.goTo} />
            <CheckboxField scope={form.scope.at('confirmed')} />
          </>
        ) : (
          <StepFields key={page.id} scope={page.scope} />
        )}
        <PageActions flow={flow} />
        {/* These stand below the buttons, where their coming and going moves nothing that is about to be clicked. */}
        <OutageNotice onRetry={flow.retry} />
        <ErrorSummary isShown={flow.wasRefused} onReveal={flow.reveal} />
      </form>
      <UndoToast offer={edits.undo} />
    </section>
  );
}
