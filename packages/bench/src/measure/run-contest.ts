import { fork, type ChildProcess } from 'node:child_process';
import { workloads } from '../workloads.js';
import type { Contest, Times } from './contests.js';

/** For each library and workload, in one round. */
const TURNS = 12;

function answerOf(child: ChildProcess): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${child.spawnargs.join(' ')} ended early.`));
    child.once('exit', fail).once('message', (answer) => {
      child.off('exit', fail);
      resolve(answer);
    });
  });
}

/**
 * Each library has a process of its own, new in each round. They take short turns, one at a time: a shared machine's
 * speed changes from second to second, and this way every library meets the same changes.
 */
export async function runContest(
  { title, use, flags, ours, peers, others }: Contest,
  rounds: number,
): Promise<Times> {
  const names = [ours, ...peers, ...others];
  const means = names.map(() => Object.fromEntries(workloads.map(({ name }) => [name, 0])));
  for (let round = 1; round <= rounds; round++) {
    console.error(`${title}: round ${round} of ${rounds}`);
    const children: ChildProcess[] = [];
    for (const name of names) {
      children.push(fork(new URL('one-library.js', import.meta.url), [name, use], { execArgv: flags }));
      await answerOf(children.at(-1)!);
    }
    for (const { name: workload } of workloads) {
      for (let turn = 0; turn < TURNS; turn++) {
        for (const [i, child] of children.entries()) {
          child.send(workload);
          means[i]![workload]! += ((await answerOf(child)) as number) / (TURNS * rounds);
        }
      }
    }
    for (const child of children) child.disconnect();
  }
  return Object.fromEntries(names.map((name, i) => [name, means[i]]));
}
