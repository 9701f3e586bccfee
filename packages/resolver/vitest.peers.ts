import { fileURLToPath } from 'node:url';
import { defineProject, type UserWorkspaceConfig } from 'vitest/config';
import { fromSource } from '../../tooling/from-source.ts';
import { pageTests } from '../../tooling/page-tests.ts';

/** Another run of the tests, which takes these packages from `folder`. */
export function withPeers(folder: string, names: string[], ...setupFiles: string[]): UserWorkspaceConfig {
  const alias = names.map((name) => ({
    find: name,
    replacement: fileURLToPath(new URL(`${folder}/node_modules/${name}`, import.meta.url)),
  }));
  return defineProject({
    ...fromSource,
    resolve: { ...fromSource.resolve, alias },
    test: {
      ...pageTests(`resolver-${folder}`, 'test/setup.ts', ...setupFiles),
      include: ['test/**/*.test.{ts,tsx}'],
      // The widget libraries would load the package's own React beside the aliased one.
      exclude: ['test/widgets/**'],
      env: { PEERS: folder },
    },
  });
}
