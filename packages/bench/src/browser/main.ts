// What a long form costs in Chromium. `--help` lists the options.
//
// The page is a production build of a form in `onChange` mode: a registered title, and memoised `useController`
// rows that each show their error. Every contender has the same markup, rules and messages, and its default options.
// All rows are in the DOM, but only the first 30 are drawn, as the browser's cost for the rest is the same for all.
//
// A sample is a new page, which mounts the form, gets a first click on its submit button, and then ten real
// keystrokes in the title or a row, whose mean is taken. Each figure is the CPU time of the page's main thread, read through
// the DevTools protocol, from the action until the page is idle with no timer pending. So it holds script, garbage
// collection, layout, paint and debounced work, and no waiting. The mount is timed to show work that moved there.
//
// A sample counts only if the page shows exactly the right errors and markers after each action, the handler ran
// only for a valid form, and emptying the title shows its error. The contenders take turns, in an order that
// rotates each round, and the tables give medians.
//
// "No work" is a resolver whose errors are ready beforehand: the cost of React, react-hook-form, the browser and the
// measuring itself. Where rows show that they are required, every form is under `FormProvider`. The hook's rows ask
// `useFluentFormContext().isRequired`. A resolver has no such answer, so the others' rows call `useFormContext()`
// and use a constant. The async check answers at once, which hides that zod asks it again on every keystroke.
//
// A new scene goes in scenes.ts, and a new contender in page/contenders/index.ts.
import { cpus } from 'node:os';
import { chromium, type Browser } from 'playwright-core';
import { findChromium } from '../../../../tooling/find-chromium.js';
import { writeFigures } from '../report/write-figures.js';
import { chosen, readOptions } from './options.js';
import { reportProfile } from './profile.js';
import { resultTables, type Result } from './results.js';
import { sample, type Entry } from './sample.js';
import { scenes } from './scenes.js';
import { servePage } from './serve-page.js';

const options = readOptions();
const sceneNames = chosen('scene', options.scene, Object.keys(scenes));

async function contenderTitles(browser: Browser, url: string): Promise<Record<string, string>> {
  const page = await browser.newPage();
  await page.goto(url);
  const titles = await page.evaluate(() => window.bench.titles);
  await page.close();
  return titles;
}

async function run(browser: Browser, url: string): Promise<void> {
  const titles = await contenderTitles(browser, url);
  const contenders = chosen('contender', options.contender, Object.keys(titles));
  const tables: string[] = [];

  for (const rows of options.rowCounts) {
    const byScene: Result[][] = [];
    for (const sceneName of sceneNames) {
      const results = contenders.map((contender): Result => {
        return { contender, scene: scenes[sceneName]!, rows, title: titles[contender]!, samples: [] };
      });
      if (options.profile) {
        for (const result of results) await printProfiles(browser, url, sceneName, result);
      } else {
        console.error(`${sceneName}, ${rows} rows`);
        await takeTurns(browser, url, results);
        byScene.push(results);
      }
    }
    if (!options.profile) tables.push(...resultTables(byScene));
  }
  if (options.profile) return;

  const method =
    `Main-thread CPU time in ms, the median of ${options.rounds} rounds, in Chromium ${browser.version()} on ` +
    `${cpus().length} cores of ${cpus()[0]?.model.trim()}. In brackets, as a multiple of zod's.`;
  const report = [method, ...tables].join('\n\n');
  console.log(report);
  if (options.write) writeFigures('browser', report);
}

async function takeTurns(browser: Browser, url: string, results: Result[]): Promise<void> {
  for (let round = 0; round < options.rounds; round++) {
    for (let turn = 0; turn < results.length; turn++) {
      const result = results[(round + turn) % results.length]!;
      result.samples.push(await sample(browser, result, { url }));
    }
  }
}

async function printProfiles(browser: Browser, url: string, sceneName: string, entry: Entry): Promise<void> {
  await sample(browser, entry, {
    url,
    onProfile(action, profile) {
      console.log(`${reportProfile(`${sceneName}-${entry.rows}-${entry.contender}-${action}`, profile)}\n`);
    },
  });
}

const browser = await chromium.launch({ executablePath: findChromium() });
const server = await servePage({ keepNames: options.profile });
try {
  await run(browser, server.resolvedUrls!.local[0]!);
} finally {
  await browser.close();
  await server.close();
}
