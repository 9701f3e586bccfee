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
// The scene `union` has its own form and actions, in the two folders of that name: memoised rows of two variants,
// each with a trimmed text and a number, and buttons that append, swap and remove.
//
// A new scene goes in scenes.ts, and a new contender in page/contenders/index.ts.
import { cpus } from 'node:os';
import { chromium, type Browser } from 'playwright-core';
import { findChromium } from '../../../../tooling/find-chromium.js';
import { writeFigures } from '../report/write-figures.js';
import { operateForm } from './operate.js';
import { chosen, readOptions } from './options.js';
import { reportProfile } from './profile.js';
import { sceneTables, unionTable, type Result } from './results.js';
import { sample, type Entry } from './sample.js';
import { scenes } from './scenes.js';
import { servePage } from './serve-page.js';
import { operateUnion } from './union/operate.js';

const options = readOptions();
const UNION = 'union';
const sceneNames = chosen('scene', options.scene, [UNION, ...Object.keys(scenes)]);

/** The contenders' titles by their names: those of the union's scene, and those of the others. */
async function readTitles(
  browser: Browser,
  url: string,
): Promise<Record<'union' | 'others', Record<string, string>>> {
  const page = await browser.newPage();
  await page.goto(url);
  const titles = await page.evaluate(() => ({
    union: window.bench.union.titles,
    others: window.bench.titles,
  }));
  await page.close();
  return titles;
}

function operatorOf(scene: string, contender: string, rows: number): Entry['operate'] {
  if (scene === UNION) return (page, watch) => operateUnion(page, watch, contender, rows);
  return (page, watch) => operateForm(page, watch, { contender, scene: scenes[scene]!, rows });
}

async function run(browser: Browser, url: string): Promise<void> {
  const titles = await readTitles(browser, url);
  const contenders = chosen('contender', options.contender, Object.keys(titles.others));
  const tables: string[] = [];

  for (const rows of options.rowCounts) {
    const byScene: Result[][] = [];
    for (const scene of sceneNames) {
      const results = Object.entries(scene === UNION ? titles.union : titles.others)
        .filter(([contender]) => contenders.includes(contender))
        .map(([contender, title]): Result => {
          return { contender, scene, title, operate: operatorOf(scene, contender, rows), samples: [] };
        });
      if (options.profile) {
        for (const result of results) await printProfiles(browser, url, rows, result);
      } else if (results.length) {
        console.error(`${scene}, ${rows} rows`);
        await takeTurns(browser, url, results);
        if (scene === UNION) tables.push(unionTable(results, rows));
        else byScene.push(results);
      }
    }
    if (byScene.length) tables.push(...sceneTables(byScene, rows));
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

async function printProfiles(browser: Browser, url: string, rows: number, entry: Entry): Promise<void> {
  await sample(browser, entry, {
    url,
    onProfile(action, profile) {
      console.log(`${reportProfile(`${entry.scene}-${rows}-${entry.contender}-${action}`, profile)}\n`);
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
