import type { StepState } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { FieldMessage } from '../fields/field-message.tsx';
import { listControlProps } from '../fields/list-control.ts';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import { STEP_KINDS, type StepKind } from '../steps/step.ts';
import { KindMenu } from './kind-menu.tsx';
import type { Page } from './pages.ts';
import type { Flow } from './use-application.ts';

export function Stepper({ flow, onAdd }: { flow: Flow; onAdd: (kind: StepKind) => void }): ReactNode {
  const text = useText();
  const { steps, wizard } = flow;
  return (
    <nav className="stepper" aria-label={text.fields.steps}>
      <div className="stepper-top">
        <p className="eyebrow">{text.wizard.title}</p>
        <KindMenu kinds={STEP_KINDS} onChoose={onAdd} {...listControlProps(steps)}>
          <Icon name="plus" />
          {text.wizard.addStep}
        </KindMenu>
      </div>
      <ol>
        {wizard.steps.map((page, index) => (
          <StepLink key={page.id} page={page} position={index + 1} onOpen={() => wizard.goTo(page.id)} />
        ))}
      </ol>
      <FieldMessage field={steps} />
    </nav>
  );
}

interface StepLinkProps {
  page: StepState<Page>;
  position: number;
  onOpen: () => void;
}

function StepLink({ page, position, onOpen }: StepLinkProps): ReactNode {
  const text = useText();
  const { title } = text.pages[page.kind];
  const standing = page.hasErrors ? 'error' : page.status;
  return (
    <li data-status={standing}>
      <button
        type="button"
        aria-label={`${position} ${title}, ${text.wizard.status[standing]}`}
        aria-current={page.status === 'current' ? 'step' : undefined}
        onClick={onOpen}
      >
        <span className="step-mark">
          {standing === 'complete' ? <Icon name="check" /> : page.hasErrors ? '!' : position}
        </span>{' '}
        <span className="step-title">{title}</span>
      </button>
    </li>
  );
}
