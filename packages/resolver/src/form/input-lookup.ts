// react-hook-form shows a resolver only the inputs that a call names. These make such calls, without validating.
import { isObject } from '@polyvalid/core/internal';
import { memberAt } from '../values/member.js';
import type { FormStore } from './form-store.js';

/** Finds out which inputs the server's errors are on now. */
export function findServerInputs(store: FormStore): void {
  const { server, writer } = store;
  const values = store.form.getValues();
  const problems = store.problems();
  for (const { path } of server.current(values)) {
    if (isObject(memberAt(values, path))) continue;
    void writer.write(path, problems, values, true, (call) => (server.noteInputs(values, call), true));
  }
}

/** Writes the errors under these names again, each with the input that is mounted now. */
export async function rewriteErrors(store: FormStore, names: string[]): Promise<void> {
  const values = store.form.getValues();
  findServerInputs(store);
  await store.writer.rewrite(names, store.display.visible(store.problems(), values), values);
  await store.show();
}
