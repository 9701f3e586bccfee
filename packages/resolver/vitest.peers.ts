import { fileURLToPath } from 'node:url';
import { defineProject, type UserWorkspaceConfig } from 'vitest/config';
import { fromSource } from '../../vite.source.ts';

/** Another run of the tests, which takes these packages from `folder`. */
export function withPeers(folder: string, names: string[]): UserWorkspaceConfig {
  const alias = names.map((name) => ({
    find: name,
    replacement: fileURLToPath(new URL(`${folder}/node_modules/${name}`, import.meta.url)),
  }));
  return defineProject({
    ...fromSource,
    resolve: { ...fromSource.resolve, alias },
    test: {
      name: `resolver-${folder}`,
      environment: 'jsdom',
      include: ['test/**/*.test.{ts,tsx}'],
      // The widget libraries would load the package's own React beside the aliased one.
      exclude: ['test/widgets/**'],
      testTimeout: 30_000,
      setupFiles: ['test/setup.ts'],
      env: { PEERS: folder },
    },
  });
}
