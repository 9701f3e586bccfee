import { defineConfig } from '@playwright/test';
import { findChromium } from '../../tooling/find-chromium.ts';

const PORT = process.env.DEMO_TEST_PORT ?? '4179';
const BASE = '/any/sub-path/';
const SITE = `http://127.0.0.1:${PORT}${BASE}`;

export default defineConfig({
  testDir: 'browser',
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: SITE,
    locale: 'en-US',
    viewport: { width: 1440, height: 940 },
    actionTimeout: 30_000,
    launchOptions: { executablePath: findChromium() },
  },
  // It serves `dist` as built, with the Content-Security-Policy header in vite.config.ts.
  webServer: { command: `vite preview --base ${BASE} --port ${PORT} --strictPort`, url: SITE },
});
