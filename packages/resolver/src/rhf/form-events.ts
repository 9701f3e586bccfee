import type { Key } from '@polyvalid/core/internal';
import type { Control, EventType, FieldValues, FormState } from 'react-hook-form';
import { parseName } from '../values/member.js';

/** What react-hook-form tells its subscribers. */
export type Notice = Partial<FormState<FieldValues>> & {
  name?: string;
  type?: EventType;
  values?: FieldValues;
};

/** What happened to a form. A change at the root may be anywhere. */
export type FormEvent =
  | { kind: 'userChange' | 'appChange' | 'listAction' | 'listRendered'; path: Key[] }
  | { kind: 'reset'; hasNewValues: boolean }
  | { kind: 'submitStart' | 'errors' };

/** Makes a function that tells what each notice of a form means. It must be given all of them, in order. */
export function eventReader(control: Control): (notice: Notice) => FormEvent | undefined {
  // Each reset, and nothing else, makes the names anew.
  let names = control._names;
  let values = control._formValues;
  let hasNewValues = false;
  const unrendered = new Set<string>();

  return (notice) => {
    const { name = '', type } = notice;
    const path = parseName(name);
    // `unregister`, `resetField` and `setValues` send the whole state, in older versions with an earlier notice's name.
    const isWholeState = 'isLoading' in notice;
    const isResetUnderWay = values !== control._formValues && !isWholeState;
    values = control._formValues;
    hasNewValues ||= isResetUnderWay;
    if (names !== control._names) {
      const event = { kind: 'reset', hasNewValues } as const;
      names = control._names;
      hasNewValues = false;
      unrendered.clear();
      return event;
    }
    if (isResetUnderWay) return undefined;
    if (isWholeState) return { kind: 'appChange', path: [] };
    if (notice.isSubmitting) return { kind: 'submitStart' };
    if (name && type) return { kind: 'userChange', path };
    const isMovingRows = control._state.action;
    // `useFieldArray` sends the values once it has rendered an action.
    if ('values' in notice)
      return { kind: !isMovingRows && unrendered.delete(name) ? 'listRendered' : 'appChange', path };
    if (isMovingRows && 'isDirty' in notice && names.array.has(name)) {
      unrendered.add(name);
      return { kind: 'listAction', path };
    }
    return 'errors' in notice || 'isValid' in notice ? { kind: 'errors' } : undefined;
  };
}
