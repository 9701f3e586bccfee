// A set-up file that fails a test in which React, or anything else, logs an error or a warning.
// A test that expects one silences it with `vi.spyOn(console, 'error').mockImplementation(…)`.
import { format } from 'node:util';
import { beforeEach, vi } from 'vitest';

beforeEach(({ onTestFinished }) => {
  const { error, warn } = console;
  const logged: string[] = [];
  console.error = console.warn = (...parts: unknown[]) => void logged.push(format(...parts));
  // This runs after every `afterEach`, and so also hears what unmounting logs.
  onTestFinished(() => {
    vi.restoreAllMocks();
    Object.assign(console, { error, warn });
    if (logged.length) throw new Error(`The test logged an error or a warning:\n${logged.join('\n')}`);
  });
});
