/** What the form of one measurement holds. */
export interface Scene {
  title: string;
  /** Every third row is wrong. */
  hasErrors?: boolean;
  /** Every row has an async check that answers at once. */
  hasAsyncCheck?: boolean;
  /** Every row shows whether it is required. */
  marksRequired?: boolean;
  /** The keystrokes go to a row, and not to the title. */
  typesInRow?: boolean;
}

/** Every scene with rows of one type, by its name on the command line. */
export const scenes: Record<string, Scene> = {
  valid: { title: 'all valid' },
  errors: { title: 'a third of the rows show errors', hasErrors: true },
  row: { title: 'typing in a row', typesInRow: true },
  required: { title: 'every row reads `isRequired`', marksRequired: true },
  async: { title: 'every row has an instant async check', hasAsyncCheck: true },
  'async-errors': { title: 'async checks and errors', hasAsyncCheck: true, hasErrors: true },
};

/** The keys that are timed. */
export const TYPED = 'abcdefghij';

/** The messages that every contender gives. */
export const MESSAGES = { blank: 'Required.', taken: 'Taken.' };

/** The name that the async check refuses. */
export const TAKEN_NAME = 'taken';

/** A row's value, and the message that it must show after a submit (empty for none). */
export interface RowCase {
  name: string;
  message: string;
}

/** A scene's rows. Where there is an async check, half of the errors are its own. */
export function rowsOf({ hasErrors, hasAsyncCheck }: Scene, count: number): RowCase[] {
  return Array.from({ length: count }, (_, index) => {
    if (!hasErrors || index % 3 !== 0) return { name: `Name ${index}`, message: '' };
    if (hasAsyncCheck && index % 2 === 1) return { name: TAKEN_NAME, message: MESSAGES.taken };
    return { name: '', message: MESSAGES.blank };
  });
}
