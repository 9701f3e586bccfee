import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { reactCompiler } from '../../tooling/react-compiler.ts';
import { fromSource } from '../../tooling/from-source.ts';
import { serveApi } from './server/serve-api.ts';

export default defineConfig({
  ...fromSource,
  // Relative addresses let one build work under any path.
  base: './',
  plugins: [reactCompiler(), react(), serveApi()],
  // The root's `pnpm dev` also starts the manual, and this puts it where the built site has it.
  server: { host: '127.0.0.1', proxy: { '/manual/': { target: 'http://127.0.0.1:5183', ws: true } } },
  preview: {
    host: '127.0.0.1',
    headers: { 'Content-Security-Policy': "default-src 'self'; script-src 'self'" },
  },
});
