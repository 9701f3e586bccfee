// The same forms as inputs deliver them: numbers are text, and each field in `TRIMMED` has a space to lose.
import type { Library } from './libraries/contender.js';
import { workloads, type Workload } from './workloads.js';

const TRIMMED = 'username email street city title firstName lastName model region to subject'.split(' ');

function asTyped(key: string, value: unknown): unknown {
  if (typeof value === 'number') return `${value}`;
  return TRIMMED.includes(key) ? `${value as string} ` : value;
}

/** The workloads that a library's forms are written for. */
export function workloadsFor({ signup }: Library): Workload[] {
  if (!signup.output) return workloads;
  return workloads.map((workload) => ({
    ...workload,
    inputs: workload.inputs.map((input) => JSON.parse(JSON.stringify(input, asTyped)) as object),
    outputs: workload.failures ? undefined : workload.inputs,
  }));
}
