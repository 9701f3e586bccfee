import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { globalSetup: 'install-tarballs.ts', fileParallelism: false, testTimeout: 300_000 },
});
