import { fileURLToPath } from 'node:url';
import { defineProject } from 'vitest/config';
import { fromSource } from '../../vite.source.ts';

/** Each of these is taken from `oldest/`, whose own React is the one that they load. */
const alias = ['react', 'react-dom', 'react-hook-form', '@testing-library/react'].map((name) => ({
  find: name,
  replacement: fileURLToPath(new URL(`oldest/node_modules/${name}`, import.meta.url)),
}));

export default defineProject({
  ...fromSource,
  resolve: { ...fromSource.resolve, alias },
  test: {
    name: 'resolver-oldest',
    environment: 'jsdom',
    testTimeout: 30_000,
    setupFiles: ['test/setup.ts'],
    env: { OLDEST_PEERS: 'true' },
  },
});
