import { Bench } from 'tinybench';
import type { Call } from './calls.js';

/** Measures for about `ms`, and gives the median time of one call in µs. */
export type Timer = (ms: number) => Promise<number>;

/** Warms a call up, rotating through `inputs` indexes. */
export async function timerFor(call: Call, inputs: number, isAsync: boolean): Promise<Timer> {
  let calls = inputs;
  const batch: () => unknown = isAsync
    ? async (): Promise<void> => {
        for (let i = 0; i < calls; i++) await call(i % inputs);
      }
    : (): void => {
        for (let i = 0; i < calls; i++) call(i % inputs);
      };

  // A sample is a batch of about 2 ms: long enough to hide the timer, and to hold its share of garbage collection.
  for (const warmUntil = performance.now() + 250; performance.now() < warmUntil;) {
    const start = performance.now();
    await batch();
    if (performance.now() - start < 2) calls *= 2;
  }
  return async (ms) => {
    const bench = new Bench({ time: ms, iterations: 3, warmup: false, throws: true });
    const [task] = await bench.add('batch', batch, { async: isAsync }).run();
    if (task?.result.state !== 'completed') throw new Error('The measurement did not finish.');
    return (task.result.latency.p50 * 1000) / calls;
  };
}

/** The median time of one call in µs. */
export async function timeOf(call: Call, inputs: number, isAsync: boolean): Promise<number> {
  return (await timerFor(call, inputs, isAsync))(250);
}
