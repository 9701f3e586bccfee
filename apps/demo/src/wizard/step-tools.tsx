import type { ComponentProps, ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import { STEP_KINDS, type StepKind } from '../steps/step.ts';
import { KindMenu } from './kind-menu.tsx';
import type { StepEdits } from './use-step-edits.ts';

interface StepToolsProps {
  kind: StepKind;
  index: number;
  count: number;
  edits: StepEdits;
}

export function StepTools({ kind, index, count, edits }: StepToolsProps): ReactNode {
  const text = useText().wizard;
  return (
    <div className="step-tools">
      <KindMenu kinds={STEP_KINDS.filter((other) => other !== kind)} onChoose={edits.changeKind}>
        {text.changeKind}
        <Icon name="down" />
      </KindMenu>
      <Tool icon="left" label={text.moveEarlier} isOff={index === 0} onPress={() => edits.move(-1)} />
      <span aria-hidden="true">{text.move}</span>
      <Tool icon="right" label={text.moveLater} isOff={index === count - 1} onPress={() => edits.move(1)} />
      <Tool icon="trash" label={text.removeStep} onPress={edits.remove} />
    </div>
  );
}

interface ToolProps {
  icon: ComponentProps<typeof Icon>['name'];
  label: string;
  isOff?: boolean;
  onPress: () => void;
}

/** It is never `disabled`, so it keeps focus when a step reaches the end of the list. */
function Tool({ icon, label, isOff, onPress }: ToolProps): ReactNode {
  return (
    <button
      type="button"
      className="icon-button"
      title={label}
      aria-label={label}
      aria-disabled={isOff}
      onClick={isOff ? undefined : onPress}
    >
      <Icon name={icon} />
    </button>
  );
}
