import { deepStrictEqual } from 'node:assert';
import type { Browser, CDPSession, Page } from 'playwright-core';
import type { Shown } from './page/main.js';
import type { Profile } from './profile.js';
import { MESSAGES, rowsOf, type Scene } from './scenes.js';

/** What is timed, in the order of the table's columns. */
export const ACTIONS = ['keystroke', 'submit', 'mount'] as const;

/** One of the things that are timed. */
export type Action = (typeof ACTIONS)[number];

/** Main-thread CPU time, in ms. */
export type Times = Record<Action, number>;

/** A contender in a scene. */
export interface Entry {
  contender: string;
  scene: Scene;
  rows: number;
}

interface SampleOptions {
  url: string;
  /** When given, the profiler runs during each action. */
  onProfile?: (action: Action, profile: Profile) => void;
}

const TYPED = 'abcdefghij';
const PATIENCE_MS = 180_000;

async function threadTime(devtools: CDPSession): Promise<number> {
  const { metrics } = await devtools.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'ThreadTime')!.value * 1000;
}

async function idle(devtools: CDPSession): Promise<void> {
  // Playwright's own `evaluate` would run its scripts on the thread that is being timed.
  await devtools.send('Runtime.evaluate', { expression: 'bench.idle()', awaitPromise: true });
}

async function expectShown(page: Page, expected: Shown): Promise<void> {
  deepStrictEqual(await page.evaluate(() => window.bench.shown()), expected);
}

async function operateForm(page: Page, entry: Entry, { onProfile }: SampleOptions): Promise<Times> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  if (onProfile) {
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
  }

  /** The mean cost of the steps, each with all that follows from it. */
  async function time(action: Action, steps: (() => Promise<unknown>)[]): Promise<number> {
    await idle(devtools);
    if (onProfile) await devtools.send('Profiler.start');
    const start = await threadTime(devtools);
    for (const step of steps) {
      await step();
      await idle(devtools);
    }
    const spent = (await threadTime(devtools)) - start;
    if (onProfile) onProfile(action, (await devtools.send('Profiler.stop')).profile);
    return spent / steps.length;
  }

  const rowMessages = rowsOf(entry.scene, entry.rows).map(({ message }) => message);
  const afterSubmit: Shown = {
    title: 'Title',
    titleMessage: '',
    rowMessages,
    requiredRows: entry.scene.marksRequired ? entry.rows : 0,
    submits: rowMessages.some(Boolean) ? [] : [entry.rows],
  };

  const mountForm = await page.evaluateHandle(
    ({ contender, scene, rows }) => window.bench.prepare(contender, scene, rows),
    entry,
  );
  const mount = await time('mount', [() => mountForm.evaluate((run) => run())]);
  await expectShown(page, { ...afterSubmit, rowMessages: rowMessages.map(() => ''), submits: [] });

  const button = (await page.locator('button').boundingBox())!;
  // The mount's garbage is not the submit's cost.
  await devtools.send('HeapProfiler.collectGarbage');
  const submit = await time('submit', [() => page.mouse.click(button.x + 5, button.y + 5)]);
  await expectShown(page, afterSubmit);

  const title = page.locator('[name="title"]');
  const { typesInRow } = entry.scene;
  const typedIn = typesInRow ? page.locator('[name="rows.1.name"]') : title;
  const before = await typedIn.inputValue();
  await typedIn.press('End');
  const keystroke = await time(
    'keystroke',
    Array.from(TYPED, (key) => () => page.keyboard.press(key)),
  );
  deepStrictEqual(await typedIn.inputValue(), before + TYPED);
  await expectShown(page, { ...afterSubmit, title: typesInRow ? 'Title' : `Title${TYPED}` });

  // A form that ignored keystrokes would have passed so far.
  await title.clear();
  await idle(devtools);
  await expectShown(page, { ...afterSubmit, title: '', titleMessage: MESSAGES.blank });

  return { keystroke, submit, mount };
}

/** Mounts, submits and types in a new page. It rejects if the page throws, or shows anything but what is right. */
export async function sample(browser: Browser, entry: Entry, options: SampleOptions): Promise<Times> {
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  page.setDefaultTimeout(PATIENCE_MS);
  const deadline = setTimeout(() => {
    errors.push(new Error('The page did not become idle.'));
    void page.close();
  }, PATIENCE_MS);
  try {
    await page.goto(options.url);
    const times = await operateForm(page, entry, options);
    if (errors.length > 0) throw errors[0];
    return times;
  } catch (error) {
    throw new Error(`${entry.contender} went wrong in "${entry.scene.title}".`, {
      cause: errors[0] ?? error,
    });
  } finally {
    clearTimeout(deadline);
    await page.close();
  }
}
