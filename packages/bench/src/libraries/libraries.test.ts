import { expect, test } from 'vitest';
import { checkedCall } from '../measure/calls.js';
import { workloads } from '../workloads.js';
import { libraries } from './index.js';

const small = workloads.filter(({ name }) => !name.includes('1000'));

test.each(Object.keys(libraries))(
  '%s finds the failures of each workload, and a wrong confirmation',
  async (name) => {
    const library = await libraries[name]();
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
  await expect(checkedCall({ messages: () => [] }, small.at(-1), 'engine')).rejects.toThrow(
    '0 failures, not 4',
  );
});
