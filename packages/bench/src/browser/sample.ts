import type { Browser, Page } from 'playwright-core';
import type { Profile } from './profile.js';

/** Main-thread CPU time in ms, by action. */
export type Times = Record<string, number>;

/** Measures a page's main thread. */
export interface Stopwatch {
  /** The mean cost of the steps, each with all that follows from it. */
  time(action: string, steps: (() => Promise<unknown>)[]): Promise<number>;
  idle(): Promise<unknown>;
  collectGarbage(): Promise<unknown>;
}

/** A contender in a scene, by their names. */
export interface Entry {
  contender: string;
  scene: string;
  operate: (page: Page, watch: Stopwatch) => Promise<Times>;
}

interface SampleOptions {
  url: string;
  /** When given, the profiler runs during each action. */
  onProfile?: (action: string, profile: Profile) => void;
}

const PATIENCE_MS = 180_000;

async function stopwatchFor(page: Page, { onProfile }: SampleOptions): Promise<Stopwatch> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  if (onProfile) {
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
  }

  async function threadTime(): Promise<number> {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime')!.value * 1000;
  }

  // Playwright's own `evaluate` would run its scripts on the thread that is being timed.
  const idle = (): Promise<unknown> =>
    devtools.send('Runtime.evaluate', { expression: 'bench.idle()', awaitPromise: true });

  return {
    idle,
    collectGarbage: () => devtools.send('HeapProfiler.collectGarbage'),
    async time(action, steps) {
      await idle();
      if (onProfile) await devtools.send('Profiler.start');
      const start = await threadTime();
      for (const step of steps) {
        await step();
        await idle();
      }
      const spent = (await threadTime()) - start;
      if (onProfile) onProfile(action, (await devtools.send('Profiler.stop')).profile);
      return spent / steps.length;
    },
  };
}

/** Operates a form in a new page. It rejects if the page throws, or shows anything but what is right. */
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
    const times = await entry.operate(page, await stopwatchFor(page, options));
    if (errors.length > 0) throw errors[0];
    return times;
  } catch (error) {
    throw new Error(`${entry.contender} went wrong in "${entry.scene}".`, {
      cause: errors[0] ?? error,
    });
  } finally {
    clearTimeout(deadline);
    await page.close();
  }
}
