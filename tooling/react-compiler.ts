import { transformAsync } from '@babel/core';
import compiler from 'babel-plugin-react-compiler';
import type { Plugin } from 'vite';

/** What an app gets from node_modules, and so never compiles: its dependencies, and this workspace's packages. */
const LIBRARY_CODE = /\/node_modules\/|\/packages\/[^/]+\/src\//;

/**
 * Runs the React Compiler on app code, in a build and in tests. The output needs React 19.
 * Babel is called directly, because the preset of Vite's React plugin needs a package that asks for Node 22.
 */
export function reactCompiler(include: RegExp = /\.tsx?$/): Plugin {
  return {
    name: 'react-compiler',
    // It has to see the JSX as written.
    enforce: 'pre',
    // The import is added here, where Vite's scan for dependencies does not see it.
    config: () => ({ optimizeDeps: { include: ['react/compiler-runtime'] } }),
    transform: {
      filter: { id: { include, exclude: LIBRARY_CODE } },
      async handler(source, filename) {
        const result = await transformAsync(source, {
          filename,
          babelrc: false,
          configFile: false,
          sourceMaps: true,
          parserOpts: { plugins: filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] },
          plugins: [compiler],
        });
        return { code: result?.code ?? source, map: result?.map };
      },
    },
  };
}
