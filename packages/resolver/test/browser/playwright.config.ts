import { defineConfig } from '@playwright/test';
import { findChromium } from '../../../../tooling/find-chromium.ts';

export default defineConfig({
  testMatch: '*.browser.ts',
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 60_000,
  // The names of the folders that hold other versions of the peers, as in `test:peers`.
  projects: [{ name: 'current' }, { name: 'oldest' }, { name: 'next' }],
  use: { launchOptions: { executablePath: findChromium() } },
});
