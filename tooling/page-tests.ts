import { fileURLToPath } from 'node:url';
import type { ProjectConfig } from 'vitest/node';

/** What the tests that render React have in common. `setupFiles` are the project's own. */
export function pageTests(name: string, ...setupFiles: string[]): ProjectConfig {
  return {
    name,
    environment: 'jsdom',
    // Loading jsdom and React anew for each file took as long as its tests. So a test must undo what it changes.
    isolate: false,
    setupFiles: [fileURLToPath(new URL('fail-on-warnings.ts', import.meta.url)), ...setupFiles],
    testTimeout: 60_000,
  };
}
