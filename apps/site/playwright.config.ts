import { defineConfig } from '@playwright/test';
import demo from '../demo/playwright.config.ts';
import { SITE_BASE } from './src/addresses.ts';

const PORT = process.env.SITE_TEST_PORT ?? '4180';
const SITE = `http://127.0.0.1:${PORT}${SITE_BASE}`;

export default defineConfig({
  ...demo,
  use: { ...demo.use, baseURL: SITE },
  // It serves `dist` as built, so `SITE_BASE` must be what it was for the build.
  webServer: {
    command: `vite preview --host 127.0.0.1 --base ${SITE_BASE} --port ${PORT} --strictPort`,
    url: SITE,
  },
});
