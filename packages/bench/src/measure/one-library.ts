// A process of its own. It is sent a workload's name, times one library on it for a turn, and answers in µs a call.
import { libraries, type LibraryName } from '../libraries/index.js';
import { workloadsFor } from '../typed-workloads.js';
import { checkedCall, type Use } from './calls.js';
import { timerFor, type Timer } from './timing.js';

const TURN_MS = 20;

const [name, use] = process.argv.slice(2) as [LibraryName, Use];
const library = await libraries[name]();
const workloads = workloadsFor(library);

// Every workload is checked before any is timed, so that none is measured on code that has seen only one form.
const calls = await Promise.all(
  workloads.map((workload) => checkedCall(library[workload.form], workload, use)),
);
const timers = new Map<string, Timer>();
for (const [i, workload] of workloads.entries()) {
  timers.set(workload.name, await timerFor(calls[i]!, workload.inputs.length, use !== 'engine'));
}

process.on('message', (workload: string) => {
  void timers.get(workload)!(TURN_MS).then((time) => process.send!(time));
});
process.send!('ready');
