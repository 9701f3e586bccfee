import type { UseWizardReturn } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import type { Application } from '../application/application.ts';
import { ListMessage, listControlProps } from '../fields/list-message.tsx';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import { STEP_KINDS, type StepKind } from '../steps/step.ts';
import { KindMenu } from './kind-menu.tsx';
import type { Page } from './pages.ts';

interface StepperProps {
  wizard: UseWizardReturn<Application, Page>;
  onAdd: (kind: StepKind) => void;
}

export function Stepper({ wizard, onAdd }: StepperProps): ReactNode {
  const text = useText();
  return (
    <nav className="stepper" aria-label={text.fields.steps}>
      <div className="stepper-top">
        <p className="eyebrow">{text.wizard.title}</p>
        <KindMenu kinds={STEP_KINDS} onChoose={onAdd} {...listControlProps('steps')}>
          <Icon name="plus" />
          {text.wizard.addStep}
        </KindMenu>
      </div>
      <ol>
        {wizard.steps.map(({ id, kind, status, hasErrors }, index) => {
          const { title } = text.pages[kind];
          const standing = hasErrors ? 'error' : status;
          return (
            <li key={id} data-status={standing}>
              <button
                type="button"
                aria-label={`${index + 1} ${title}, ${text.wizard.status[standing]}`}
                aria-current={status === 'current' ? 'step' : undefined}
                onClick={() => wizard.goTo(id)}
              >
                <span className="step-mark">
                  {standing === 'complete' ? <Icon name="check" /> : hasErrors ? '!' : index + 1}
                </span>{' '}
                <span className="step-title">{title}</span>
              </button>
            </li>
          );
        })}
      </ol>
      <ListMessage name="steps" />
    </nav>
  );
}
