import type { Application } from '../application/application.ts';
import { blankStep, type StepKind } from '../steps/step.ts';
import type { Flow } from './use-application.ts';
import { AS_EDIT, useUndo, type UndoOffer } from './use-undo.ts';

/** Changes to the list of steps. `move`, `remove` and `changeKind` act on the open step. */
export interface StepEdits {
  add: (kind: StepKind) => void;
  move: (by: -1 | 1) => void;
  remove: () => void;
  changeKind: (kind: StepKind) => void;
  load: (example: Application) => void;
  clear: () => void;
  /** Goes back to the saved application. */
  revert: () => void;
  undo: UndoOffer | undefined;
}

export function useStepEdits(flow: Flow): StepEdits {
  const { form, steps, wizard } = flow;
  const { index } = wizard;
  const [undo, undoably] = useUndo(flow);

  return {
    add(kind) {
      steps.append(blankStep(kind), { shouldFocus: false });
      wizard.goTo(steps.rows.length);
    },
    move: (by) => steps.move(index, index + by),
    remove: () => undoably('removed', () => steps.remove(index)),
    changeKind: (kind) => undoably('changed', () => steps.update(index, blankStep(kind))),
    load(example) {
      undoably('loaded', () => form.reset(example, AS_EDIT));
      wizard.goTo(0);
      void flow.checkAll();
    },
    clear() {
      undoably('cleared', () => form.reset());
      wizard.goTo(0);
    },
    revert: () => undoably('reverted', () => form.reset()),
    undo,
  };
}
