// A process of its own: prints one library's time on each workload, as JSON.
import { libraries, type LibraryName } from '../libraries/index.js';
import { workloadsFor } from '../typed-workloads.js';
import { checkedCall, type Use } from './calls.js';
import { timeOf } from './timing.js';

const [name, use] = process.argv.slice(2) as [LibraryName, Use];
const library = await libraries[name]();
const workloads = workloadsFor(library);
const times: Record<string, number> = {};

if (use === 'engine' || library.signup.resolver) {
  // Every workload is checked before any is timed, so that none is measured on code that has seen only one form.
  const calls = await Promise.all(
    workloads.map((workload) => checkedCall(library[workload.form], workload, use)),
  );
  for (const [i, workload] of workloads.entries()) {
    times[workload.name] = await timeOf(calls[i]!, workload.inputs.length, use !== 'engine');
  }
}
console.log(JSON.stringify(times));
