import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vitepress';
import { importExamples } from '../../manual-tests/src/import-examples.ts';
import { MANUAL_FOLDER, REPOSITORY, SITE_BASE } from '../src/addresses.ts';
import { manualGroups } from '../src/contents.ts';
import { markdownOptions } from '../src/markdown.ts';

const base = SITE_BASE + MANUAL_FOLDER;
const demo = join(REPOSITORY, 'apps/demo');
const dist = join(REPOSITORY, 'apps/site/dist');

export default defineConfig({
  title: 'Polyvalid',
  description: 'Validation for React forms whose parts differ in type.',
  base,
  // Pages find VitePress and Vue from their own folder, which is why the root's package.json lists the two.
  srcDir: join(REPOSITORY, 'docs'),
  outDir: join(dist, MANUAL_FOLDER),
  head: [['link', { rel: 'icon', href: `${base}favicon.svg`, type: 'image/svg+xml' }]],
  markdown: markdownOptions(process.env.SITE_SOURCE_URL),
  themeConfig: {
    logo: '/favicon.svg',
    nav: [
      { text: 'Get started', link: '/' },
      // With a target, the router leaves the link to the browser.
      { text: 'Live demo', link: '/../', target: '_self' },
    ],
    sidebar: manualGroups().map((group) => ({
      text: group.title,
      items: group.pages.map(({ title, file }) => ({ text: title, link: `/${file}` })),
    })),
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true } },
  },
  vite: {
    // VitePress has an older Vite of its own, whose types differ, and which adds these conditions to its defaults.
    plugins: [importExamples() as Plugin],
    resolve: { conditions: ['@polyvalid/source'] },
    esbuild: { jsx: 'automatic' },
    build: {
      rollupOptions: {
        // The hooks' 'use client' means nothing in a static site.
        onwarn(warning, warn) {
          if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
        },
      },
    },
    publicDir: join(demo, 'public'),
    // The demo's development server passes requests on to this port.
    server: { host: '127.0.0.1', port: 5183 },
  },
  transformPageData({ relativePath, frontmatter }) {
    // With every member, these outlines would be hundreds of lines long.
    if (['api-react.md', 'api-core.md'].includes(relativePath)) frontmatter.outline = 2;
  },
  buildEnd({ outDir }) {
    cpSync(join(demo, 'dist'), dist, { recursive: true });
    // Static hosts look for it at the root.
    cpSync(join(outDir, '404.html'), join(dist, '404.html'));
  },
});
