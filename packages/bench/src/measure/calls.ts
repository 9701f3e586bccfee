import { deepStrictEqual } from 'node:assert';
import { set, type ResolverResult } from 'react-hook-form';
import type { Contender } from '../libraries/contender.js';
import { fieldNames, type Workload } from '../workloads.js';

/** The engine alone, or through the resolver with one name or with all. */
export type Use = 'engine' | 'keystroke' | 'submit';

/** Validates the workload's input at an index. */
export type Call = (index: number) => unknown;

/** The options that react-hook-form passes to a resolver for these registered fields. */
export function resolverOptions(names: string[]): never {
  const fields = {};
  for (const name of names) set(fields, name, { name, ref: { name }, mount: true });
  return { names, fields, criteriaMode: undefined, shouldUseNativeValidation: false } as never;
}

/** Counts the errors whose message is finished text: a getter would leave work out of the timing. */
function countErrors(node: object): number {
  if (Object.getOwnPropertyDescriptor(node, 'message')?.value) return 1;
  return Object.values(node).reduce((sum: number, child: object) => sum + countErrors(child), 0);
}

/** The call to time. It throws unless every input gives the workload's number of failures, and its clean value. */
export async function checkedCall(
  { messages, output, resolver }: Contender,
  workload: Workload,
  use: Use,
): Promise<Call> {
  const inputs = workload.inputs as never[];
  const check = (count: number): number => {
    if (count !== workload.failures)
      throw new Error(`${workload.name}: ${count} failures, not ${workload.failures}`);
    return count;
  };
  workload.outputs?.forEach((clean, index) => deepStrictEqual(output!(inputs[index]!), clean));

  if (use === 'engine') {
    const call: Call = (index) => {
      let count = 0;
      for (const message of messages(inputs[index]!)) if (message.length) count++;
      return check(count);
    };
    inputs.forEach((_, index) => call(index));
    return call;
  }

  const options = inputs.map((input) => {
    const names = fieldNames(input);
    return resolverOptions(use === 'submit' ? names : [names[names.length >> 1]!]);
  });
  const call: Call = (index) => resolver!(inputs[index]!, undefined, options[index]!);
  for (const index of inputs.keys()) check(countErrors(((await call(index)) as ResolverResult).errors));
  return call;
}
