import { defineConfig } from '@playwright/test';
import demo from '../demo/playwright.config.ts';

const PORT = process.env.MANUAL_TEST_PORT ?? '4181';
const SITE = `http://127.0.0.1:${PORT}/`;
const CONFIG = '--config browser/vite.config.ts';

export default defineConfig({
  ...demo,
  use: { ...demo.use, baseURL: SITE },
  webServer: {
    command: `vite build ${CONFIG} && vite preview ${CONFIG} --host 127.0.0.1 --port ${PORT} --strictPort`,
    // React's development build, whose warnings fail a test.
    env: { NODE_ENV: 'development' },
    port: Number(PORT),
    timeout: 180_000,
  },
});
