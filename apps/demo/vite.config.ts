import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { fromSource } from '../../vite.source.ts';
import { serveApi } from './server/serve-api.ts';

export default defineConfig({
  ...fromSource,
  // Relative addresses let one build work under any path.
  base: './',
  plugins: [react(), serveApi()],
  server: { host: '127.0.0.1' },
  preview: {
    host: '127.0.0.1',
    headers: { 'Content-Security-Policy': "default-src 'self'; script-src 'self'" },
  },
});
