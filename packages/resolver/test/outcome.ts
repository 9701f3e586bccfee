import { shown, submit, type renderForm } from './harness.js';

/** Submits, and gives what the handler got, or else the messages that show. */
export async function outcome({ onValid, onThrown }: ReturnType<typeof renderForm>): Promise<object> {
  onValid.mockClear();
  await submit();
  if (onThrown.mock.lastCall) throw onThrown.mock.lastCall[0];
  return onValid.mock.lastCall ? { sent: onValid.mock.lastCall[0] } : { refused: shown() };
}
