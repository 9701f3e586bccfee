import { defaultClientConditions, defaultServerConditions, type UserConfig } from 'vite';

const SOURCE = '@polyvalid/source';

/** Resolves the workspace's packages to their sources, so that tests and the demo need no earlier build. */
export const fromSource = {
  resolve: { conditions: [SOURCE, ...defaultClientConditions] },
  ssr: { resolve: { conditions: [SOURCE, ...defaultServerConditions] } },
} satisfies UserConfig;
