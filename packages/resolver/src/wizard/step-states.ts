import { isSame } from '@polyvalid/core/internal';
import type { GivenStep } from './step.js';

/** `'complete'` has been checked and is known to pass still. `'error'` has errors showing. */
export type StepStatus = 'current' | 'complete' | 'error' | 'upcoming';

type State = GivenStep & { status: StepStatus; hasErrors: boolean };

function hasSameMembers(a: object, b: object): boolean {
  const isSameMember = ([key, value]: [string, unknown]): boolean => {
    const other: unknown = b[key as keyof object];
    return Array.isArray(value) && Array.isArray(other) ? isSame(value, other) : Object.is(value, other);
  };
  return isSame(Object.keys(a), Object.keys(b)) && Object.entries(a).every(isSameMember);
}

/** The new states, with the old object for each that is unchanged, so that a memoised link to a step need not render. */
export function reuseStates(before: State[], states: State[]): State[] {
  const known = new Map(before.map((state) => [state.id, state]));
  const reused = states.map((state) => {
    const old = known.get(state.id);
    return old && hasSameMembers(old, state) ? old : state;
  });
  return isSame(before, reused) ? before : reused;
}
