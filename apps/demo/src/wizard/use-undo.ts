import { useEffect, useState } from 'react';
import { blankApplication, type Application } from '../application/application.ts';
import type { Flow } from './use-application.ts';

type Change = 'removed' | 'changed' | 'loaded' | 'cleared' | 'reverted';

/** A plain `reset` would make its values the defaults, which leaves the draft nothing to save. */
export const AS_EDIT = { keepDefaultValues: true };

export interface UndoOffer {
  change: Change;
  accept: () => void;
  dismiss: () => void;
}

interface Snapshot {
  change: Change;
  step: number;
  before: Application;
  after: string;
}

/** Lets a change that throws typed values away be taken back, until the next edit. */
export function useUndo({
  form,
  wizard,
}: Flow): [UndoOffer | undefined, (change: Change, apply: () => void) => void] {
  const [snapshot, setSnapshot] = useState<Snapshot>();
  const { getValues, subscribe } = form;
  const dismiss = (): void => setSnapshot(undefined);

  useEffect(() => {
    if (!snapshot) return undefined;
    return subscribe({
      formState: { values: true },
      callback: () => JSON.stringify(getValues()) === snapshot.after || setSnapshot(undefined),
    });
  }, [snapshot, getValues, subscribe]);

  function undoably(change: Change, apply: () => void): void {
    const before = structuredClone(getValues());
    apply();
    const losesNothing =
      (change === 'loaded' || change === 'cleared') &&
      JSON.stringify(before) === JSON.stringify(blankApplication());
    setSnapshot(
      losesNothing ? undefined : { change, step: wizard.index, before, after: JSON.stringify(getValues()) },
    );
  }

  function restore({ before, step }: Snapshot): void {
    form.reset(before, AS_EDIT);
    wizard.goTo(step);
    dismiss();
  }

  return [snapshot && { change: snapshot.change, accept: () => restore(snapshot), dismiss }, undoably];
}
