import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';
import { fromSource } from '../../../tooling/from-source.ts';
import { reactCompiler } from '../../../tooling/react-compiler.ts';
import { EXAMPLE_ID, importExamples } from '../src/import-examples.ts';

const root = join(import.meta.dirname, 'pages');
const pages = readdirSync(root).filter((name) => name.endsWith('.html'));

/** Builds each HTML file in `pages`, whose script can import an example from the manual. */
export default defineConfig({
  ...fromSource,
  root,
  appType: 'mpa',
  logLevel: 'error',
  plugins: [importExamples(), reactCompiler(EXAMPLE_ID)],
  build: {
    outDir: join(import.meta.dirname, '../dist'),
    emptyOutDir: true,
    minify: false,
    rolldownOptions: { input: pages.map((name) => join(root, name)) },
  },
});
