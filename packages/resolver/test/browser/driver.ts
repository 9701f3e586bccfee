import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { build } from 'vite';
import { fromSource } from '../../../../tooling/from-source.ts';
import { STATE_SET_IN_RENDER } from '../../../../tooling/ignore-warning.ts';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** The page's script, with React's development build, and with the peers that `folder` holds. */
async function bundle(folder) {
  const alias = ['react', 'react-dom', 'react-hook-form', '@testing-library/react']
    .map((name) => ({ find: name, replacement: pathOf(`../../${folder}/node_modules/${name}`) }))
    .filter(({ replacement }) => existsSync(replacement));
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { ...fromSource.resolve, alias },
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: pathOf('form-page.tsx'), formats: ['iife'], name: 'page' },
    },
  });
  return output[0].code;
}

function driverOf(page) {
  /** Runs a function in the page, where `form`, `list`, `show` and `kinds` are globals, and lets React render. */
  async function run(action, argument) {
    const result = await page.evaluate(action, argument);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    return result;
  }
  const mounted = () => page.waitForFunction(() => window.form).then(() => run(() => {}));
  return {
    run,
    input: (name) => page.locator(`[name="${name}"]`),
    choice: (name, value) => page.locator(`[name="${name}"][value="${value}"]`),
    show: (changes) => run((given) => show(given), changes),
    async open(options) {
      await run((given) => openForm(given), options);
      if (!options.isServed) await mounted();
    },
    hydrate: () => run(() => hydrate()).then(mounted),
    isDirty: () => run(() => {}).then(() => page.evaluate(() => isDirty)),
    /** Tabs from the first input to the button. */
    async tabThrough() {
      await page.locator('input, select, textarea').first().focus();
      while (await page.evaluate(() => document.activeElement.tagName !== 'BUTTON'))
        await page.keyboard.press('Tab');
    },
    /** Submits with no click, so that no input loses the focus. Gives what was sent, or else the error codes. */
    async save() {
      await page.evaluate(() => {
        window.lastOutcome = window.outcome;
        document.querySelector('form').requestSubmit();
      });
      await page.waitForFunction(() => window.outcome !== window.lastOutcome);
      return run(() => withFileNames(outcome));
    },
  };
}

/** What Chromium says of text that does not suit an input's type. A server render cannot know that type. */
const UNSUITED_TEXT = /^The specified value/;
/** react-hook-form 7.55 causes both by itself, as in oldest/setup.ts. */
const OLDEST_WARNINGS = [STATE_SET_IN_RENDER, /useLayoutEffect does nothing on the server/];

/** Its `app` drives the page. A test fails if the page logs an error or a warning. */
export const test = base.extend({
  // Opening a page takes longer than any of the tests, so they share one.
  sharedPage: [
    async ({ browser }, provide, { project }) => {
      const page = await browser.newPage({ locale: 'en-US', timezoneId: 'Pacific/Auckland' });
      await page.addScriptTag({ content: await bundle(project.name) });
      await provide(page);
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  page: ({ sharedPage }, provide) => provide(sharedPage),
  async app({ page }, provide, { project }) {
    const logged = [];
    const expected = [UNSUITED_TEXT, ...(project.name === 'oldest' ? OLDEST_WARNINGS : [])];
    page.on('pageerror', (error) => logged.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && logged.push(message.text()));
    await provide(driverOf(page));
    await page.evaluate(() => closeForm());
    page.removeAllListeners('pageerror').removeAllListeners('console');
    expect(logged.filter((text) => !expected.some((pattern) => pattern.test(text)))).toEqual([]);
  },
});
