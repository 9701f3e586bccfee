import { expect, test } from 'vitest';
import { checkedCall } from '../measure/calls.js';
import { workloadsFor } from '../typed-workloads.js';
import { workloads } from '../workloads.js';
import { libraries } from './index.js';

test.each(Object.keys(libraries))(
  '%s finds the failures of each workload, and a wrong confirmation',
  async (name) => {
    const library = await libraries[name]();
    const small = workloadsFor(library).filter(({ name }) => !name.includes('1000'));
    for (const workload of small) {
      for (const use of library.signup.resolver ? ['engine', 'keystroke', 'submit'] : ['engine']) {
        await expect(checkedCall(library[workload.form], workload, use)).resolves.toBeTypeOf('function');
      }
    }
    expect(library.signup.messages({ ...small[0].inputs[0], confirm: 'other' })).toHaveLength(1);
  },
  30_000,
);

test('a library that misses a failure is not timed', async () => {
  await expect(checkedCall({ messages: () => [] }, workloads.at(-2), 'engine')).rejects.toThrow(
    '0 failures, not 4',
  );
});

test('nor is one that hands its input back uncleaned', async () => {
  const idle = { messages: () => [], output: (value) => value };
  await expect(checkedCall(idle, workloadsFor({ signup: idle })[0], 'engine')).rejects.toThrow('deep-equal');
});
