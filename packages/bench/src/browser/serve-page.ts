import { fileURLToPath } from 'node:url';
import { build, preview, type InlineConfig, type PreviewServer } from 'vite';
import { fromSource } from '../../../../tooling/from-source.js';

/** Where the page is built, and where profiles are written. */
export const OUTPUT = new URL('../../dist/browser/', import.meta.url);

/** Makes a production build of the page from the workspace's sources, and serves it on a free loopback port. */
export async function servePage({ keepNames }: { keepNames: boolean }): Promise<PreviewServer> {
  const config: InlineConfig = {
    ...fromSource,
    configFile: false,
    root: fileURLToPath(new URL('page', import.meta.url)),
    logLevel: 'error',
    build: {
      outDir: fileURLToPath(new URL('page', OUTPUT)),
      emptyOutDir: true,
      minify: !keepNames,
      sourcemap: keepNames,
    },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  return preview(config);
}
